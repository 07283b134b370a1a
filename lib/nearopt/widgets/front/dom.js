// Making elements. Text always goes in as text, never as HTML.

function make(parent, tag, className = "", properties = {}) {
  const made = Object.assign(document.createElement(tag), properties);
  if (className) made.className = className;
  parent?.append(made);
  return made;
}

function makeButton(parent, name, textContent, onclick) {
  return make(parent, "button", "", { type: "button", name, textContent, onclick });
}

// Unlike `disabled`, this leaves the keyboard's focus where it is.
function setUsable(button, isUsable) {
  button.setAttribute("aria-disabled", !isUsable);
}

// For what is about to vanish: the focus goes to what surrounds it, and so stays near.
function giveUpFocus(node) {
  if (!node.contains(document.activeElement)) return;
  node.parentElement.closest('[tabindex="-1"]').focus({ preventScroll: true });
}

function setHidden(node, isHidden) {
  if (isHidden) giveUpFocus(node);
  node.hidden = isHidden;
}

// A screen reader would read the same words out again.
function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

function setOptions(select, options) {
  const signature = JSON.stringify(options);
  if (select.signature === signature) return;
  select.signature = signature;
  select.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
}

function sentence(text) {
  return (
    text.replace(/^[a-z](?=[a-z]+\b| (?!of ))/, (first) => first.toUpperCase()) +
    (/[.!?]$|\n/.test(text) ? "" : ".")
  );
}
