// The budget game. game.py adds the call of mountGame.

const WIDTH = 360;
const LEVEL = 78; // the height of one level of the tree
const LEAST_SHARE = 0.001; // so that every delay stays finite
const NEAR = 1.02; // this close to the optimum earns a word of praise

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function shape(parent, tag, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.textContent = text;
  return parent.appendChild(made);
}

const rounded = (number) => String(Number(number.toPrecision(4)));
const percent = (share) => `${(100 * share).toFixed(1)}%`;

// One edge gets the share asked for, and the others divide the rest as before.
function moved(shares, chosen, wanted) {
  const share = Math.min(Math.max(wanted, LEAST_SHARE), 1 - LEAST_SHARE);
  const others = shares.reduce((sum, old, i) => (i === chosen ? sum : sum + old), 0);
  return shares.map((old, i) => (i === chosen ? share : (old * (1 - share)) / others));
}

// The edges come in order from the root down.
function delaysOf({ nodes, edges }, shares) {
  const delays = nodes.map(() => 0);
  edges.forEach(({ top, end, length }, i) => (delays[end] = delays[top] + length / shares[i]));
  return delays;
}

function drawTree(svg, { nodes, edges }, shares, delays, colour, fillOf) {
  const at = nodes.map(({ x, depth }) => ({ x: x * WIDTH, y: 20 + depth * LEVEL }));
  svg.replaceChildren();
  svg.setAttribute("viewBox", `0 0 ${WIDTH} ${Math.max(...at.map(({ y }) => y)) + 38}`);
  edges.forEach(({ top, end, length }, i) => {
    const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = [at[top], at[end]];
    shape(svg, "line", { x1, y1, x2, y2, stroke: colour, "stroke-width": 1 + 24 * shares[i] });
    const place = { x: 0.4 * x1 + 0.6 * x2, y: 0.4 * y1 + 0.6 * y2 };
    shape(svg, "text", place, `length ${rounded(length)}`);
  });
  nodes.forEach(({ name }, v) => {
    const { x, y } = at[v];
    shape(svg, "circle", { cx: x, cy: y, r: 13, fill: fillOf(v), stroke: "black" });
    shape(svg, "text", { x, y, class: "budget-name" }, name);
    if (edges.some(({ top }) => top === v)) return;
    shape(svg, "text", { x, y: y + 25, "font-weight": "bold" }, `delay ${rounded(delays[v])}`);
  });
}

function addSliders(root, { nodes, edges }, onMove) {
  return edges.map(({ top, end }, i) => {
    const name = `${nodes[top].name}–${nodes[end].name}`;
    const label = add(root, "label");
    add(label, "span", { textContent: name });
    const input = add(label, "input", { type: "range", min: 0, max: 100, step: 0.5 });
    input.setAttribute("aria-label", `Share of ${name}`);
    input.oninput = () => onMove(i, input.valueAsNumber / 100);
    return { input, text: add(label, "span") };
  });
}

function mountGame(root, board) {
  const { nodes, edges, optimum, colours } = board;
  const equal = edges.map(() => 1 / edges.length);
  let shares;
  let record = Infinity;

  root.replaceChildren();
  root.classList.add("budget-game");
  root.setAttribute("role", "group");
  root.setAttribute("aria-label", "Budget game: a slider for each edge");
  // Our keys are not JupyterLab's, which asks the focused element.
  root.addEventListener("focusin", ({ target }) => (target.dataset.lmSuppressShortcuts = "true"));
  root.onkeydown = (event) => {
    if (event.key.startsWith("Arrow")) event.stopPropagation(); // or the page would turn
  };
  const svg = shape(root, "svg", { role: "img" });
  const sliders = addSliders(root, board, (i, wanted) => show(moved(shares, i, wanted)));
  const button = (textContent, onclick) =>
    add(root, "button", { type: "button", textContent, onclick });
  button("Equal shares", () => show(equal));
  button("Show the optimum", () => show(edges.map(({ best }) => best), true));
  const caption = add(root, "p", { ariaLive: "polite" });

  function show(chosen, revealed = false) {
    shares = chosen;
    const delays = delaysOf(board, shares);
    const radius = Math.max(...delays);
    const isWorst = (v) => rounded(delays[v]) === rounded(radius);
    const worst = nodes.filter((_, v) => isWorst(v)).map(({ name }) => name).join(", ");
    if (!revealed) record = Math.min(record, radius);
    const colour = revealed ? colours.optimum : colours.reader;
    const fillOf = (v) => (!isWorst(v) ? "white" : revealed ? colour : colours.worst);
    drawTree(svg, board, shares, delays, colour, fillOf);
    svg.setAttribute("aria-label", `The tree, with its largest delay at ${worst}`);
    sliders.forEach(({ input, text }, i) => {
      input.value = 100 * shares[i];
      text.textContent = percent(shares[i]);
      input.setAttribute("aria-valuetext", text.textContent);
    });
    let remark = `The one to beat is ${rounded(optimum)}.`;
    if (radius <= NEAR * optimum) remark = `Close to ${rounded(optimum)}! Compare the leaves.`;
    if (revealed) remark = "All the leaves tie. Move any slider, and one of them suffers.";
    caption.textContent =
      `The radius is ${rounded(radius)}, at ${worst}. ` +
      `Your best so far is ${rounded(record)}. ${remark}`;
  }

  show(equal);
}
