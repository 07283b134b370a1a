// The buttons, caption and lit listing for stepping through a run.

const PLAY_MILLISECONDS = 1600;

// `wish(index)` asks for a step, or with null for the whole solution again.
function mountStepper(parent, wish) {
  const box = make(parent, "div", "np-stepper", {
    hidden: true,
    role: "group",
    ariaLabel: "Steps",
  });
  const bar = make(box, "div", "np-row");
  makeButton(bar, "back", "Back", () => go(wanted - 1));
  const play = makeButton(bar, "play", "Play", () =>
    isPlaying ? setPlaying(false) : go(wanted < count - 1 ? wanted + 1 : 0, true),
  );
  const next = makeButton(bar, "next", "Next", () => go(wanted + 1));
  const slider = make(bar, "input", "", { type: "range", min: 0, value: 0, ariaLabel: "Step" });
  const counter = make(bar, "span", "np-counter");
  const caption = make(box, "p", "np-caption", { ariaLive: "polite" });
  const listing = make(box, "div", "np-listing", {
    tabIndex: 0,
    role: "region",
    ariaLabel: "The code",
  });
  let [wanted, count, isPlaying, timer] = [0, Infinity, false, 0];

  function setPlaying(on) {
    clearTimeout(timer);
    isPlaying = on;
    play.textContent = on ? "Pause" : "Play";
  }

  function go(index, keepsPlaying = false) {
    wanted = Math.max(0, Math.min(index, count - 1));
    setPlaying(keepsPlaying && wanted < count - 1);
    wish(wanted);
  }

  function light(lines, lit) {
    if (listing.source !== lines.join("\n")) {
      listing.replaceChildren(
        ...lines.map((line) => make(null, "div", "", { textContent: line || " " })),
      );
    }
    listing.source = lines.join("\n");
    listing.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const line = listing.children[lit];
    if (!line) return;
    line.setAttribute("aria-current", "step");
    const top = line.offsetTop - listing.scrollTop;
    if (top < 0 || top + line.offsetHeight > listing.clientHeight) {
      listing.scrollTop = line.offsetTop - listing.clientHeight / 2;
    }
  }

  function show({ step, noSteps, next: owed }) {
    setHidden(listing, !step && !owed);
    if (!step)
      return setText(caption, noSteps ?? (owed ? "…" : "There is no run to step through."));
    count = step.count;
    wanted = Math.min(wanted, count - 1);
    Object.assign(slider, { max: count - 1, value: wanted });
    setText(counter, `${step.index + 1} of ${count}`);
    slider.setAttribute("aria-valuetext", counter.textContent);
    setText(caption, step.caption);
    light(step.listing, step.line);
    clearTimeout(timer);
    if (isPlaying) timer = setTimeout(() => go(wanted + 1, true), PLAY_MILLISECONDS);
  }

  slider.oninput = () => go(slider.valueAsNumber);
  bar.onkeydown = (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && event.target !== slider) go(wanted + by);
  };

  return {
    show,
    get isOpen() {
      return !box.hidden;
    },
    toggle() {
      box.hidden = !box.hidden;
      count = Infinity;
      setPlaying(false);
      if (box.hidden) return wish(null);
      next.focus({ preventScroll: true });
      go(0);
    },
  };
}
