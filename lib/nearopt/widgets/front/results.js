// The ratio on its scale, what is proved, and the table of all algorithms.

const LONGEST_EVEN_SCALE = 12; // A bound in the hundreds would leave every ratio at the left end.

function shareOf(ratio, last) {
  if (last > LONGEST_EVEN_SCALE) return Math.log(ratio) / Math.log(last);
  return last > 1 ? (ratio - 1) / (last - 1) : 0;
}

function mountScale(parent) {
  const scale = make(parent, "div", "np-scale", { ariaHidden: "true" });
  const mark = make(make(scale, "div", "np-track"), "div", "np-mark");
  const label = make(mark, "span");
  const ends = make(scale, "div", "np-ends");
  make(ends, "span", "", { textContent: "1: optimal" });
  const end = make(ends, "span");

  return function show({ ratio, shownRatio, bound, shownBound, end: last }) {
    scale.classList.toggle("np-unknown", !shownRatio);
    if (!shownRatio) return;
    const share = ratio === null ? 1 : shareOf(Math.max(ratio, 1), last);
    mark.style.width = `${100 * Math.min(share, 1)}%`;
    label.style.transform = `translateX(${100 * (1 - Math.min(share, 1))}%)`;
    label.textContent = `ratio ${shownRatio}`;
    scale.classList.toggle("np-proved", bound === last);
    end.textContent =
      bound === last
        ? `${shownBound}: the proved bound`
        : `${last}: ${bound ? `past the proved ${shownBound}` : "no bound is proved"}`;
    if (last === 1) end.textContent = "and no worse is possible";
    if (last > LONGEST_EVEN_SCALE) end.textContent += " (log scale)";
  };
}

function mountTable(parent, choose) {
  const table = make(parent, "table", "np-table");
  const head = make(make(table, "thead"), "tr");
  const headings = ["Algorithm", "", "Ratio"].map((textContent) =>
    make(head, "th", "", { textContent, scope: "col" }),
  );
  const body = make(table, "tbody");

  function newRow({ name }) {
    const row = make(body, "tr");
    row.dataset.algorithm = name;
    const first = make(row, "th", "", { scope: "row" });
    row.name =
      name === "optimum"
        ? make(first, "span")
        : makeButton(first, "choose", "", () => choose(name));
    row.note = make(first, "small");
    row.figures = [make(row, "td"), make(row, "td")];
  }

  return function show({ rows, algorithm, menu }, isHalted) {
    const names = rows.map(({ name }) => name).join();
    if (body.names !== names) {
      giveUpFocus(body);
      body.replaceChildren();
      rows.forEach(newRow);
    }
    body.names = names;
    setText(
      headings[1],
      menu.objective.replace(/^./, (first) => first.toUpperCase()),
    );
    rows.forEach(({ name, title, value, shown, shownRatio, note, isPending }, index) => {
      const row = body.rows[index];
      if (value === undefined) delete row.dataset.value;
      else row.dataset.value = value;
      if (name !== "optimum") row.name.setAttribute("aria-pressed", name === algorithm);
      row.classList.toggle("np-chosen", name === algorithm);
      setText(row.name, title);
      setText(row.note, isPending && isHalted ? "stopped" : note.split("\n")[0]);
      setText(row.figures[0], shown ?? (isPending && !isHalted ? "…" : "–"));
      setText(row.figures[1], shownRatio ?? "");
    });
  };
}

function summaryOf({ rows, algorithm, menu, verdict, fault }) {
  if (fault) return "";
  const said = (name) => {
    const { title, shown } = rows.find((row) => row.name === name);
    return `${title}: ${shown ? `${menu.objective} ${shown}` : "no result"}.`;
  };
  const ratio = verdict.shownRatio ? ` Ratio ${verdict.shownRatio}.` : "";
  return `${said(algorithm)} ${said("optimum")}${ratio}`;
}

// Returns `show(view, isHalted)`, and `announce(view)` for a screen reader.
function mountResults(parent, choose) {
  const both = make(parent, "div", "np-results");
  const verdict = make(both, "div");
  const showScale = mountScale(verdict);
  const promise = make(verdict, "p", "np-promise");
  const assumptions = make(verdict, "ul", "np-assumptions");
  const showTable = mountTable(make(both, "div"), choose);
  const spoken = make(both, "p", "np-spoken", { role: "status" });

  function show(view, isHalted) {
    showScale(view.verdict);
    showTable(view, isHalted);
    const isComing = view.rows.some(({ name, isPending }) => name === view.algorithm && isPending);
    verdict.classList.toggle("np-stale", isComing);
    if (isComing) return;
    setText(promise, view.verdict.promise ?? "");
    assumptions.replaceChildren();
    for (const [words, holds] of view.verdict.assumptions ?? []) {
      const item = make(assumptions, "li", holds ? "np-holds" : "np-fails");
      make(item, "b", "", { textContent: holds ? "✓ Holds: " : "✗ Does not hold: " });
      item.append(words);
    }
  }

  return { show, announce: (view) => setText(spoken, summaryOf(view)) };
}
