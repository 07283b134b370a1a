// The instance as text, and files that are pasted, chosen or dropped.

const MAX_INPUT_BYTES = 200_000; // as in playing/files.py

function mountTextView(parent, dropZone, { send, complain }) {
  const fold = make(parent, "details", "np-text");
  make(fold, "summary", "", { textContent: "The input as text, or from a file" });
  make(fold, "p", "np-help", {
    textContent:
      "Edit this, or paste or drop anything that “nearopt solve” reads for this chapter.",
  });
  const area = make(fold, "textarea", "", {
    rows: 7,
    spellcheck: false,
    ariaLabel: "The input as text",
  });
  const row = make(fold, "div", "np-row");
  makeButton(row, "read", "Use this text", () => read(new TextEncoder().encode(area.value), ""));
  const chooser = make(row, "input", "", { type: "file", hidden: true, ariaLabel: "Input file" });
  makeButton(row, "file", "Choose a file", () => chooser.click());
  const label = make(row, "label", "np-long");
  make(label, "span", "", { textContent: "options" });
  const options = make(label, "input", "", {
    type: "text",
    spellcheck: false,
    autocapitalize: "off",
    placeholder: "as for nearopt solve",
  });
  const outcome = make(fold, "p", "np-message");
  let isTheirs = false; // What they have typed stays, until it has been read.

  function read(bytes, name) {
    if (bytes.length > MAX_INPUT_BYTES) return tooLarge();
    const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    const answered = ({ refusal }) => {
      setText(outcome, refusal ? sentence(refusal) : "");
      if (refusal) return;
      isTheirs = false;
      if (name) area.value = area.saved;
    };
    send({ action: { kind: "read", data, name, options: options.value }, answered });
  }

  function tooLarge() {
    const message = `The playground reads at most ${MAX_INPUT_BYTES.toLocaleString("en")} bytes.`;
    setText(outcome, message);
    complain(message);
  }

  async function readFile(file) {
    if (!file) return;
    fold.open = true;
    if (file.size > MAX_INPUT_BYTES) return tooLarge();
    read(new Uint8Array(await file.arrayBuffer()), file.name);
  }

  area.oninput = () => (isTheirs = true);
  chooser.onchange = () => readFile(chooser.files[0]).finally(() => (chooser.value = ""));
  dropZone.ondragover = dropZone.ondrop = (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") readFile(event.dataTransfer.files[0]);
  };

  return function show({ saved }) {
    if (!isTheirs && saved !== area.saved) area.value = saved;
    area.saved = saved;
  };
}
