// The menus and buttons above the picture.

function mountToolbar(parent, { send, choose, reset }) {
  const menus = make(parent, "div", "np-row np-menus");
  const row = make(parent, "div", "np-row");

  function menu(label, onchange) {
    const select = make(menus, "select", "", { ariaLabel: label, title: label });
    select.onchange = () => onchange(select.value);
    return select;
  }

  const variants = menu("Problem", (name) => send({ action: { kind: "variant", name } }));
  const algorithms = menu("Algorithm", choose);
  const presets = menu("Example", (title) => {
    if (title) send({ action: { kind: "preset", title } });
  });
  const seed = () => Math.floor(Math.random() * 2 ** 31);
  makeButton(menus, "random", "Random", () => send({ action: { kind: "random", seed: seed() } }));
  // The problem's own boxes and buttons share a line with the three that follow.
  const showSettings = mountFields(make(row, "div", "np-settings"), (action, more) =>
    send({ action, ...more }),
  );
  const history = make(row, "div", "np-row np-history");
  const undo = makeButton(history, "undo", "Undo", () => send({ travel: "undo" }));
  const redo = makeButton(history, "redo", "Redo", () => send({ travel: "redo" }));
  makeButton(history, "reset", "Reset", reset);

  // `isEdited` says that the instance is no longer the example that was chosen.
  return function show(talk, isEdited, hasWorked) {
    showSettings(talk.view.board.fields, talk.view.board.buttons, { hasWorked });
    const {
      menu: { variants: problems, presets: titles },
      rows,
      problem,
      algorithm,
    } = talk.view;
    setOptions(variants, problems);
    setOptions(
      algorithms,
      rows.slice(0, -1).map(({ name, title }) => [name, title]),
    );
    setOptions(presets, [["", "Examples…"], ...titles.map((title) => [title, title])]);
    variants.hidden = problems.length < 2;
    variants.value = problem;
    algorithms.value = algorithm;
    if (isEdited) presets.value = "";
    setUsable(undo, talk.canUndo);
    setUsable(redo, talk.canRedo);
  };
}
