// The box for the reader's own algorithm. Nothing in it runs before Run is pressed.

// `kept` is {source, earlier, received}, where null stands for the starter, or for nothing.
function mountCodeBox(parent, kept, { run, onChange }) {
  const fold = make(parent, "details", "np-code");
  make(fold, "summary", "", { textContent: "Write your own algorithm" });
  const help = make(fold, "p", "np-help");
  const editor = make(fold, "div", "nearopt-editor");
  make(editor, "div", "", { ariaHidden: "true" });
  const area = make(editor, "textarea", "", {
    wrap: "off",
    spellcheck: false,
    autocapitalize: "off",
    ariaLabel: "Your algorithm",
  });
  const row = make(fold, "div", "np-row", { tabIndex: -1 });
  makeButton(row, "run", "Run", () => run(area.value));
  makeButton(row, "starter", "Start afresh", () => replace(null));
  const back = makeButton(row, "earlier", "Bring back my earlier code", () => replace(earlier));
  const outcome = make(fold, "p", "np-message");
  const printed = make(fold, "pre", "np-printed");
  const renumber = mountEditor(area, () => run(area.value));
  let { source = null, earlier = null, received = null } = kept;
  let starter = "";

  function refresh() {
    if (area.value !== (source ?? starter)) area.value = source ?? starter;
    setHidden(back, earlier === null);
    renumber();
  }

  function replace(fresh) {
    // What came with a link, and is unchanged, does not push the reader's own code out.
    const isBorrowed = source === received && earlier !== null && earlier !== fresh;
    if (source !== null && source !== fresh && !isBorrowed) earlier = source;
    if (earlier === fresh) earlier = null;
    source = fresh;
    refresh();
    onChange();
  }

  area.addEventListener("input", () => {
    source = area.value;
    onChange();
  });

  return {
    get kept() {
      return { source, earlier, received };
    },
    receive(theirs) {
      replace(theirs);
      received = theirs;
      onChange();
      fold.open = true;
    },
    show({ menu, rows, printed: output }) {
      starter = menu.starter;
      setText(
        help,
        `A solution is ${menu.form}. NumPy, NetworkX and nearopt can be imported. ` +
          "Ctrl+Enter runs; Esc and then Tab leaves the box.",
      );
      const own = rows.find(({ name }) => name === "yours");
      const ratio = own?.shownRatio ? `, ratio ${own.shownRatio}` : "";
      const result = own?.shown ? `Yours: ${menu.objective} ${own.shown}${ratio}.` : own?.note;
      setText(outcome, result ? sentence(result) : "");
      outcome.classList.toggle("np-fine", Boolean(own?.shown));
      setText(printed, output);
      refresh();
    },
  };
}
