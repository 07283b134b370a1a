// A row of boxes, menus and buttons that Python has described.

const TYPING_MILLISECONDS = 450;
const LONG_TEXT = 14;

// `act(action, more)` sends one. Returns `show(fields, buttons, {key})`, where `key` is
// that of the handle to which they belong, if any.
function mountFields(row, act) {
  let signature;
  let inputs = [];

  function newInput({ label, text, choices }, key) {
    const wrapper = make(row, "label", text.length > LONG_TEXT ? "np-long" : "");
    make(wrapper, "span", "", { textContent: label });
    const input = choices.length
      ? make(wrapper, "select")
      : make(wrapper, "input", "", { type: "text", spellcheck: false, autocapitalize: "off" });
    let [timer, gesture] = [0, {}];

    function submit() {
      clearTimeout(timer);
      if (input.value === input.known) return;
      input.known = input.value;
      input.isWaiting = true;
      const answered = ({ refusal }) => {
        input.isWaiting = false;
        input.setAttribute("aria-invalid", Boolean(refusal));
      };
      const dropped = () => Object.assign(input, { isWaiting: false, known: input.latest });
      const action = { kind: "field", label, text: input.value, ...(key && { key }) };
      act(action, { gesture: choices.length ? undefined : gesture, answered, dropped });
    }

    input.setAttribute("aria-label", label);
    input.onfocus = () => (gesture = {});
    input.onchange = submit;
    input.oninput = () => {
      clearTimeout(timer);
      if (/[^\s.+-]/.test(input.value)) timer = setTimeout(submit, TYPING_MILLISECONDS);
    };
    // In a notebook, Enter does not make the browser report a change.
    input.onkeydown = (event) => {
      if (event.key === "Enter" && !event.isComposing) submit();
    };
    return input;
  }

  function rebuild(fields, buttons, key) {
    const had = row.contains(document.activeElement) && document.activeElement;
    const name = had && (had.ariaLabel ?? had.textContent);
    giveUpFocus(row);
    row.replaceChildren();
    inputs = fields.map((field) => newInput(field, key));
    for (const label of buttons) {
      makeButton(row, "edit", label, () => act({ kind: "button", label, ...(key && { key }) }));
    }
    const controls = [...row.querySelectorAll("input, select, button")];
    const same = controls.find((control) => (control.ariaLabel ?? control.textContent) === name);
    if (had) (same ?? controls[0])?.focus({ preventScroll: true });
  }

  // What was refused stays in its box, until an edit `hasWorked`.
  return function show(fields, buttons, { key, hasWorked } = {}) {
    const fresh = JSON.stringify([key, fields.map((f) => [f.label, !f.choices.length]), buttons]);
    if (fresh !== signature) rebuild(fields, buttons, key);
    signature = fresh;
    fields.forEach(({ text, choices }, index) => {
      const input = inputs[index];
      const isNews = text !== input.latest;
      input.latest = text;
      if (hasWorked) input.removeAttribute("aria-invalid");
      if (choices.length) {
        const blank = choices.includes(text) ? [] : [["", "…"]];
        setOptions(input, [...blank, ...choices.map((choice) => [choice, choice])]);
      } else if (input.known !== undefined) {
        const isTyping =
          input === document.activeElement && (!isNews || input.value !== input.known);
        const isTheirs = isTyping || input.isWaiting;
        if (isTheirs || input.getAttribute("aria-invalid") === "true") return;
      }
      input.value = input.known = text;
    });
  };
}
