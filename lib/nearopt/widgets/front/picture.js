// Showing what scenes/svg.py writes. A shared link's code can make Python send anything,
// so only these plain shapes are let into the page.

const SVG = "http://www.w3.org/2000/svg";
const SHAPES = new Set(["polygon", "polyline", "circle", "text"]);
const PLAIN_ATTRIBUTE =
  /^(viewBox|points|c?[xy]|r|(fill|stroke|font)[a-z-]*|text-anchor|paint-order)$/;
const PANEL_GAP = 16;
const PANEL_HEAD = 24;

function svgElement(tag, attributes = {}, text = "") {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.textContent = text;
  return made;
}

function pictureFrom(source) {
  const plain = (node) =>
    Object.fromEntries(
      [...node.attributes]
        .filter(({ name, value }) => PLAIN_ATTRIBUTE.test(name) && !/[(\\]/.test(value))
        .map(({ name, value }) => [name, value]),
    );
  const parsed = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  const picture = svgElement("svg", plain(parsed));
  for (const shape of parsed.children) {
    if (SHAPES.has(shape.localName)) {
      picture.append(svgElement(shape.localName, plain(shape), shape.textContent));
    }
  }
  return picture;
}

// Returns `sheet`, which holds the picture, and `show(heading, source, keepsHeight)`.
function mountPanel(parent) {
  const figure = make(parent, "div", "np-panel");
  const title = make(figure, "p", "np-heading");
  const sheet = make(figure, "div", "np-sheet");
  let picture = sheet.appendChild(svgElement("svg"));
  let shown;

  function show(heading, source, keepsHeight) {
    setText(title, heading);
    // Both headings keep the most room that either has needed, or the pictures would jump.
    parent.headingHeight = Math.max(parent.headingHeight ?? 0, title.offsetHeight);
    parent.style.setProperty("--np-heading", `${parent.headingHeight}px`);
    if (source !== shown) {
      // While a solution is awaited, what stands below does not jump up and back.
      figure.style.minHeight = keepsHeight ? `${figure.offsetHeight}px` : "";
      const fresh = pictureFrom((shown = source));
      picture.replaceWith(fresh);
      picture = fresh;
      picture.setAttribute("role", "img");
    }
    picture.setAttribute("aria-label", heading);
  }

  return {
    sheet,
    show,
    size: () => picture.viewBox.baseVal,
    contents: () => [title.textContent, shown],
  };
}

function downloadPictures(panels, name) {
  const whole = svgElement("svg", { "font-family": "sans-serif" });
  const paper = whole.appendChild(svgElement("rect", { fill: "#ffffff" }));
  let [width, height] = [PANEL_GAP / 2, 0];
  for (const [heading, source] of panels.map((panel) => panel.contents())) {
    const picture = pictureFrom(source);
    const size = picture.viewBox.baseVal;
    const group = svgElement("g", {
      transform: `translate(${width} ${PANEL_HEAD})`,
      "stroke-linejoin": "round",
    });
    const fontSize = Math.min(13, (1.8 * size.width) / heading.length);
    group.append(
      svgElement("text", { y: -8, "font-size": fontSize }, heading),
      ...picture.children,
    );
    whole.append(group);
    width += size.width + PANEL_GAP;
    height = Math.max(height, size.height + PANEL_HEAD + PANEL_GAP / 2);
  }
  whole.setAttribute("viewBox", `0 0 ${width} ${height}`);
  for (const node of [whole, paper]) {
    node.setAttribute("width", width);
    node.setAttribute("height", height);
  }
  const file = new Blob([new XMLSerializer().serializeToString(whole)], { type: "image/svg+xml" });
  make(null, "a", "", { href: URL.createObjectURL(file), download: `${name}.svg` }).click();
}
