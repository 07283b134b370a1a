// A textarea that numbers its lines and indents like a Python editor.

const INDENT = "    ";
const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

// Returns a function to call after setting the textarea's value from outside.
function mountEditor(textarea, onCheck) {
  const gutter = textarea.previousElementSibling;
  // Someone who is tabbing through the page passes through, until they type or click here.
  let tabLeaves = true;

  function renumber() {
    const count = textarea.value.split("\n").length;
    textarea.rows = count;
    gutter.textContent = Array.from({ length: count }, (_, line) => line + 1).join("\n");
  }

  // execCommand is the only way to edit that keeps the browser's undo history.
  function replace(start, end, text) {
    textarea.setSelectionRange(start, end);
    if (!document.execCommand(text ? "insertText" : "delete", false, text)) {
      textarea.setRangeText(text, start, end, "end");
      textarea.dispatchEvent(new Event("input"));
    }
  }

  function shiftLines(lineStart, outwards) {
    const { value, selectionStart: start, selectionEnd: end } = textarea;
    const stop = value.indexOf("\n", end > start ? end - 1 : end);
    const before = value.slice(lineStart, stop < 0 ? value.length : stop);
    const after = outwards ? before.replace(/^ {1,4}/gm, "") : before.replace(/^/gm, INDENT);
    if (after === before) return;
    replace(lineStart, lineStart + before.length, after);
    const moved = Math.max(lineStart, end + after.length - before.length);
    textarea.setSelectionRange(end > start ? lineStart : moved, moved);
  }

  textarea.addEventListener("keydown", (event) => {
    if (event.isComposing || MODIFIERS.includes(event.key)) return;
    const leaving = tabLeaves;
    tabLeaves = event.key === "Escape";
    const { value, selectionStart: start, selectionEnd: end } = textarea;
    const lineStart = value.slice(0, start).lastIndexOf("\n") + 1;
    const line = value.slice(lineStart, start);

    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      onCheck();
    } else if (event.key === "Enter") {
      const deeper = /^[^#]*:\s*(#.*)?$/.test(line) ? INDENT : "";
      replace(start, end, "\n" + line.match(/^\s*/)[0] + deeper);
    } else if (event.key === "Tab" && !leaving) {
      if (event.shiftKey || end > start) shiftLines(lineStart, event.shiftKey);
      else replace(start, end, INDENT.slice(line.length % INDENT.length));
    } else if (event.key === "Backspace" && start === end && /^( {4})+$/.test(line)) {
      replace(start - INDENT.length, end, "");
    } else {
      return;
    }
    event.preventDefault();
  });

  for (const type of ["pointerdown", "input"]) {
    textarea.addEventListener(type, () => (tabLeaves = false));
  }
  textarea.addEventListener("blur", () => {
    // The editor stays the active element if only the window has lost the focus.
    if (document.activeElement !== textarea) tabLeaves = true;
  });
  textarea.addEventListener("input", renumber);
  renumber();
  return renumber;
}
