// The handles, as buttons that lie over the picture. They follow the pointer by
// themselves; what a gesture means is for Python's boards to say.

const DRAG_PIXELS = 4;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LONG_NUDGE = 5;
const OVERSHOOT = 30; // A drag may leave the picture this far, which makes an axis grow.

// The reader may be ahead of Python, whose answer can change the handles' keys.
// `heirOf(...keys)` gives the first of them that is still there, or else any that is.
function sendingInTurn(talk, heirOf) {
  const isRemoval = (action) => action.key && action.label === "Remove";

  // Until a removal is answered, nobody knows which keys the other handles will have.
  const isStale = (key) => talk().edits.some((edit) => isRemoval(edit) && edit.key !== key);

  function act(action, more = {}) {
    if (action.key && isStale(action.key)) return more.dropped?.();
    const answered = (told) => {
      if (action.kind === "nudge" || isRemoval(action)) {
        const followers = talk().edits.filter(
          (edit) => edit.key === action.key && edit.kind !== "drag",
        );
        const heir = heirOf(told.focus, action.key);
        for (const edit of followers) edit.key = heir ?? edit.key;
      }
      more.answered?.(told);
    };
    talk().send({ ...more, action, answered });
  }

  return { act, isStale };
}

// `inspect(handle)` is told what is selected. `enter()` and `leave()` move the focus on.
function mountHandles(panel, { talk, inspect, enter, leave }) {
  const layer = make(panel.sheet, "div", "np-handles", { tabIndex: -1 });
  const buttons = new Map();
  let board = { handles: [], surfaces: [] };
  let selected = null;
  let held = null; // the button under the pointer, until Python has seen it let go
  const { act, isStale } = sendingInTurn(
    talk,
    (...keys) => keys.find((key) => buttons.has(key)) ?? layer.firstElementChild?.dataset.handle,
  );

  const scale = () => panel.sheet.clientWidth / panel.size().width;

  function spotOf({ clientX, clientY }) {
    const { left, top } = layer.getBoundingClientRect();
    return [(clientX - left) / scale(), (clientY - top) / scale()];
  }

  // In shares of the width alone, as the picture's height changes with the solution.
  function place(button, [x, y]) {
    const length = (pixels) => `${(100 * pixels) / panel.size().width}cqw`;
    const [width, height] = button.handle.size;
    Object.assign(button.style, {
      left: length(x - width / 2),
      top: length(y - height / 2),
      width: length(width),
      height: length(height),
    });
  }

  function select(key) {
    selected = buttons.has(key) ? key : null;
    for (const [each, button] of buttons) button.classList.toggle("np-selected", each === selected);
    inspect(buttons.get(selected)?.handle);
  }

  function grab(button, down) {
    if (down.button !== 0 || !down.isPrimary || isStale(button.handle.key)) return;
    const { key, spot, moves } = button.handle;
    const [start, gesture] = [spotOf(down), {}];
    let to = null;
    button.focus({ preventScroll: true });
    button.setPointerCapture(down.pointerId);
    button.wasDragged = false;

    button.onpointermove = (event) => {
      const shift = spotOf(event).map((at, axis) => (moves[axis] ? at - start[axis] : 0));
      if (!to && Math.hypot(...shift) * scale() < DRAG_PIXELS) return;
      const { width, height } = panel.size();
      const inside = (at, end) => Math.min(Math.max(at, -OVERSHOOT), end + OVERSHOOT);
      to = [inside(spot[0] + shift[0], width), inside(spot[1] + shift[1], height)];
      held = button;
      button.classList.add("np-held");
      place(button, to);
      act({ kind: "drag", key, spot: to, isHeld: true }, { gesture });
    };
    button.onlostpointercapture = () => {
      button.onpointermove = null;
      button.wasDragged = Boolean(to);
      if (to) act({ kind: "drag", key, spot: to }, { gesture, isLetGo: true });
    };
  }

  function onKey({ handle: { key, actions }, onpointermove: isGrabbed }, event) {
    if (event.altKey || event.ctrlKey || event.metaKey || isGrabbed) return;
    if (event.key in ARROWS) {
      const by = ARROWS[event.key].map((steps) => steps * (event.shiftKey ? LONG_NUDGE : 1));
      act({ kind: "nudge", key, by });
    } else if (["Delete", "Backspace"].includes(event.key)) {
      if (actions.includes("Remove")) act({ kind: "button", key, label: "Remove" });
    } else if (event.key === "Enter") enter();
    else if (event.key === "Escape") leave();
    else return;
    event.preventDefault();
  }

  function newButton(key) {
    const button = make(layer, "button", "", { type: "button" });
    button.dataset.handle = key;
    button.onfocus = () => select(key);
    button.onpointerdown = (event) => grab(button, event);
    button.onkeydown = (event) => onKey(button, event);
    button.onclick = () => {
      if (button.handle.isPressed && !button.wasDragged) act({ kind: "press", key });
      button.wasDragged = false;
    };
    return button;
  }

  panel.sheet.onclick = (event) => {
    const [x, y] = spotOf(event);
    const holds = ([left, top, right, bottom]) =>
      left <= x && x <= right && top <= y && y <= bottom;
    const isOnNothing = !event.target.closest("button, fieldset:disabled *");
    if (isOnNothing && board.surfaces.some(holds)) act({ kind: "click", spot: [x, y] });
  };

  // `focus` is the key that Python wants selected, if any.
  function show(fresh, { focus, isLetGo } = {}) {
    board = fresh;
    const hadFocus = layer.contains(document.activeElement);
    const wasOnHandle = hadFocus && document.activeElement !== layer;
    if (isLetGo && !held?.onpointermove) held = null;
    const keys = new Set(board.handles.map(({ key }) => key));
    for (const [key, button] of buttons) {
      if (keys.has(key) || button === held) continue;
      button.remove();
      buttons.delete(key);
    }
    for (const handle of board.handles) {
      if (!buttons.has(handle.key)) buttons.set(handle.key, newButton(handle.key));
      const button = Object.assign(buttons.get(handle.key), { handle, title: handle.name });
      button.setAttribute("aria-label", handle.name);
      if (button === held) continue;
      button.className = handle.isRound ? "np-round" : "";
      button.dataset.moves = ["x", "y"].filter((_, axis) => handle.moves[axis]).join("");
      place(button, handle.spot);
    }
    panel.sheet.classList.toggle("np-adds", board.surfaces.length > 0);
    select(!held && keys.has(focus) ? focus : selected);
    const wanted = buttons.get(selected) ?? (wasOnHandle ? layer.firstElementChild : null);
    if (hadFocus && !held) (wanted ?? layer).focus({ preventScroll: true });
  }

  return {
    show,
    act,
    // Puts back a handle whose drag Python will never hear the end of.
    release: () => show(board, { isLetGo: true }),
    refocus: () => (buttons.get(selected) ?? layer).focus(),
  };
}
