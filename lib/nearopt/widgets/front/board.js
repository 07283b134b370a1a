// The two pictures, with the handles on the first and the selected one's boxes under it.

// `leave()` moves the focus past all handles.
function mountBoard(parent, { talk, leave }) {
  const pictures = make(parent, "div", "np-panels");
  const panels = [mountPanel(pictures)];
  const inspector = make(pictures, "div", "np-inspector", { tabIndex: -1 });
  panels.push(mountPanel(pictures));
  const help = make(inspector, "p", "np-help");
  const selection = make(inspector, "div", "np-row");
  const handles = mountHandles(panels[0], { talk, inspect, enter, leave });
  const showSelection = mountFields(selection, handles.act);
  let hasWorked = false; // only while the answer to an edit is being shown

  function enter() {
    const first = selection.querySelector("input, select, button");
    first?.focus();
    first?.select?.();
  }

  function inspect(handle) {
    setText(help, handle ? sentence(handle.name) : talk().view.menu.help);
    showSelection(handle?.fields ?? [], handle?.actions ?? [], { key: handle?.key, hasWorked });
  }

  function show({ panels: [own, best], board, step, next }, news) {
    pictures.classList.toggle("np-stepping", news.isStepping);
    const title = own[0].split(":")[0];
    const first = step ? [`${title}: step ${step.index + 1} of ${step.count}`, step.picture] : own;
    [first, best].forEach(([heading, source], side) => {
      const words = talk().isHalted ? heading.replace("working…", "stopped") : heading;
      panels[side].show(words, source, Boolean(next || step));
    });
    hasWorked = news.hasWorked;
    handles.show(board, news);
    hasWorked = false;
  }

  inspector.onkeydown = ({ key }) => {
    if (key === "Escape") handles.refocus();
  };
  return { panels, show, release: handles.release };
}
