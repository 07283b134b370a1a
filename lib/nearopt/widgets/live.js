// anywidget's entry point: the text boxes, and frames from the kernel, one at a time.

const PATIENCE_MILLISECONDS = 500;
const ADVICE_SECONDS = 10;

// Makes a box for each [name, text], and calls `edit` with the texts that differ from those.
function mountBoxes(parent, boxes, edit) {
  const form = element(parent, "div", { className: "nearopt-boxes nearopt-controls" });
  const inputs = boxes.map(([name]) => {
    const label = element(form, "label");
    element(label, "span", { textContent: name });
    return element(label, "input", { type: "text", spellcheck: false, onchange });
  });
  const reset = element(form, "button", { type: "button", textContent: "Reset" });
  reset.onclick = () => edit({});
  form.onkeydown = (event) => {
    // In a notebook, Enter does not make the browser report a change.
    if (event.key === "Enter" && !event.isComposing && event.target !== reset) onchange();
  };

  function onchange() {
    const changed = boxes.map(([name], n) => [name, inputs[n].value]);
    edit(Object.fromEntries(changed.filter(([, text], n) => text !== boxes[n][1])));
  }

  return function show(typed) {
    boxes.forEach(([name, text], n) => (inputs[n].value = typed[name] ?? text));
    reset.hidden = !Object.keys(typed).length;
  };
}

// Returns `busy(on)`, which dims the picture and counts the seconds if a wait is long.
function mountClock(el, status) {
  let timer;
  return function busy(on) {
    if (on === Boolean(timer)) return;
    clearInterval(timer);
    timer = undefined;
    status.textContent = "";
    el.classList.remove("nearopt-busy");
    if (!on) return;
    const start = performance.now();
    timer = setInterval(() => {
      const seconds = Math.round((performance.now() - start) / 1000);
      const advice = seconds < ADVICE_SECONDS ? "" : " To give up, interrupt the kernel.";
      status.textContent = `Working… ${seconds} s.${advice}`;
      el.classList.add("nearopt-busy");
    }, PATIENCE_MILLISECONDS);
  };
}

function sameTexts(one, other) {
  return Object.keys({ ...one, ...other }).every((name) => one[name] === other[name]);
}

function render({ model, el }) {
  let view;
  let wanted;
  let alive = true;
  el.classList.add("nearopt-live");
  keepKeysFromLab(el);
  const all = element(el, "fieldset");
  const showBoxes = mountBoxes(all, model.get("boxes"), (typed) => tell("kept", typed));
  const error = element(all, "p", { className: "nearopt-error", role: "alert" });
  const status = element(all, "p", { className: "nearopt-status" });
  const screen = element(all, "div");
  const busy = mountClock(el, status);

  function tell(trait, value) {
    model.set(trait, value);
    model.save_changes();
  }

  // While the kernel works, only the latest wish is remembered.
  function update() {
    const verdict = model.get("verdict");
    const judged = sameTexts(verdict.input, model.get("kept"));
    const drawn = () => model.get("frame").index === model.get("index");
    const problem = judged && verdict.error;
    const message = problem ? `${problem}\nThe picture is of an earlier input.` : "";
    if (error.textContent !== message) error.textContent = message;
    if (!alive) return;
    if (judged && drawn() && wanted !== model.get("index")) tell("index", wanted);
    busy(!judged || !drawn());
  }

  function mount() {
    view?.stop();
    wanted = model.get("index");
    const request = (index) => {
      wanted = index;
      update();
    };
    view = mountControls(screen, model.get("controls"), request, wanted);
    view.show(model.get("frame"));
  }

  function freeze() {
    alive = false;
    busy(false);
    view.stop();
    screen.onkeydown = null;
    all.disabled = true;
    status.textContent = NO_KERNEL;
  }

  mount();
  showBoxes(model.get("kept"));
  update();
  model.on("change:kept", () => showBoxes(model.get("kept")));
  model.on("change:controls", mount);
  model.on("change:frame", () => view.show(model.get("frame")));
  model.on("change", update);
  const stopWatching = whenKernelIsGone(model, freeze);
  return () => {
    view.stop();
    busy(false);
    stopWatching();
  };
}

export default { initialize: keepInNotebook, render };
