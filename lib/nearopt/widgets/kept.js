// The browser's half of kept.py: saves a widget with its notebook, and knows whether a
// kernel is behind it. Outside JupyterLab and Notebook 7 nothing is saved.

const SAVED_STATE = "application/vnd.jupyter.widget-state+json";
const WIDGET_VIEW = "application/vnd.jupyter.widget-view+json";
const NO_KERNEL = "This is as you left it. Run the cell to bring it to life.";

// anywidget's `initialize`, which also runs for a widget that is out of sight.
function keepInNotebook({ model }) {
  const context = model.widget_manager?.context;
  if (!context?.saveState) return undefined;
  let whole; // anywidget's `model` is a wrapper, which cannot list its traits
  const found = () => wholeModel(model).then((answer) => (whole = answer));
  const onSave = (_, stage) => stage === "started" && whole && saveTraits(context.model, whole);

  if (model.get("_place").model) found();
  model.on("change:_place", found);
  model.on("change:kept", () => saveInput(context.model, model));
  context.saveState.connect(onSave);
  return () => context.saveState.disconnect(onSave);
}

// Calls `react()` once, as soon as no kernel is behind the widget: at once in a reopened
// notebook, or else when the kernel restarts or stops. Returns a way to stop watching.
function whenKernelIsGone(model, react) {
  const session = model.widget_manager?.context?.sessionContext;
  if (!session) return () => {};
  let watching = true;
  const onStatus = (_, status) => /restarting|dead/.test(status) && gone();

  function stop() {
    watching = false;
    session.statusChanged.disconnect(onStatus);
    session.kernelChanged.disconnect(gone);
  }

  function gone() {
    if (watching) react();
    stop();
  }

  session.statusChanged.connect(onStatus);
  session.kernelChanged.connect(gone);
  wholeModel(model).then((whole) => (whole.comm_live && session.session?.kernel) || gone());
  return stop;
}

// JupyterLab would delete the cell on "d d". It asks the focused element first.
function keepKeysFromLab(widget) {
  widget.addEventListener("focusin", ({ target }) => (target.dataset.lmSuppressShortcuts = "true"));
}

function wholeModel(model) {
  return model.widget_manager.get_model(model.get("_place").model);
}

function saveInput(notebook, model) {
  const { cell: id, key, slot } = model.get("_place");
  const cell = [...notebook.cells].find((each) => each.id === id);
  if (!cell) return;
  const slots = { ...cell.getMetadata(key), [slot]: model.get("kept") };
  if (!Object.keys(slots[slot]).length) delete slots[slot];
  if (Object.keys(slots).length) cell.setMetadata(key, slots);
  else cell.deleteMetadata(key);
}

// Adds this widget to the notebook's saved ones, and drops those of ours that no cell shows.
function saveTraits(notebook, whole) {
  const saved = notebook.getMetadata("widgets") ?? {};
  const { layout, ...traits } = whole.get_state(); // the layout is a widget of its own
  const own = {
    model_name: whole.name,
    model_module: whole.module,
    model_module_version: traits._model_module_version,
    state: whole.serialize(traits),
  };
  const shown = shownModels(notebook);
  const wanted = Object.entries({ ...saved[SAVED_STATE]?.state, [whole.model_id]: own }).filter(
    ([id, { state }]) => shown.has(id) || !state?._place,
  );
  const all = { version_major: 2, version_minor: 0, state: Object.fromEntries(wanted) };
  notebook.setMetadata("widgets", { ...saved, [SAVED_STATE]: all });
}

function shownModels(notebook) {
  const shown = new Set();
  for (const { outputs } of notebook.cells) {
    for (let n = 0; n < (outputs?.length ?? 0); n++) {
      shown.add(outputs.get(n).data[WIDGET_VIEW]?.model_id);
    }
  }
  return shown;
}
