// The book's entry point. A playground's first view lies in the page, and Python starts
// only when it is touched. docs/playgrounds.md has the format of what is stored.

const WORK_VERSION = 1;
const LINK_PREFIX = "#play=";
const MAX_LINK = 40_000; // Python states the limit. Beyond this, it need not even start.

function loadWork(key) {
  try {
    return JSON.parse(localStorage.getItem(key)) ?? {};
  } catch {
    return {};
  }
}

// Returns a function that stores those parts of the work that have changed in this tab,
// and so leaves alone what another tab has done to the others. It throws if it cannot.
function workWriter(key, parts) {
  let written = parts.map((part) => JSON.stringify(part));
  return (fresh) => {
    const texts = fresh.map((part) => JSON.stringify(part));
    const changed = fresh.filter((_, index) => texts[index] !== written[index]);
    if (!changed.length) return;
    const work = loadWork(key);
    if (work.version > WORK_VERSION) throw new Error("a newer edition of the book has work here");
    localStorage.setItem(
      key,
      JSON.stringify(Object.assign({}, work, { version: WORK_VERSION }, ...changed)),
    );
    written = texts;
  };
}

// What is stored may be anything. A view of another edition of the book is drawn again.
function usableWork(stored, edition) {
  const {
    draft,
    algorithm,
    view,
    code,
    ran,
    link,
    edition: drawnBy,
  } = stored.version > WORK_VERSION ? {} : stored;
  const text = (value) => (typeof value === "string" ? value : null);
  return {
    draft: text(draft),
    algorithm: text(algorithm),
    view: drawnBy === edition && view?.draft === draft ? view : null,
    code: {
      source: text(code?.source),
      earlier: text(code?.earlier),
      received: text(code?.received),
    },
    ran: text(ran),
    link: text(link?.fragment) && link,
  };
}

const exerciseBox = (id) => document.querySelector(`[data-exercise="${CSS.escape(id)}"]`);

function mountInPage(root, number) {
  const { view: opening, edition } = JSON.parse(root.querySelector("script").textContent);
  const key = `nearopt:play:${location.pathname}:${opening.problem}:${number}`;
  const kept = usableWork(loadWork(key), edition);
  let { link } = kept; // the fragment from which the work came, and its `draft`
  let isRestoring = false;
  let playground;

  function partsOf({ view: { step, ...still }, code, ran }) {
    const { draft, algorithm, next } = still;
    return [{ draft, algorithm, ran, link, edition, view: next ? null : still }, { code }];
  }

  function keep(work) {
    const { draft } = work.view;
    // Until the stored draft is drawn, or the reader has moved on, it stays as it is.
    isRestoring &&= draft === opening.draft;
    if (link && link.draft === null) link.draft = draft;
    if (link && link.draft !== draft && !isRestoring) {
      // Or a reload would open the link again, over the newer work.
      if (location.hash === link.fragment)
        history.replaceState(null, "", location.href.split("#")[0]);
      link = null;
    }
    const [input, code] = partsOf(work);
    try {
      write([isRestoring ? {} : input, code]);
      playground.warn("");
    } catch (error) {
      playground.warn(`Your work here is not being saved: ${error.message}`);
    }
  }

  const host = {
    keep,
    async ask(request, signal, onNote) {
      const needs = [
        `problem:${root.dataset.playground}`,
        ...librariesIn(request.wishes.code ?? ""),
      ];
      const text = JSON.stringify({ ...request, playground: number });
      return JSON.parse(
        await callPython("nearopt.playing.page:respond", text, { needs, onNote, signal }),
      );
    },
    share(fragment) {
      link = { fragment, draft: null };
      history.replaceState(null, "", fragment);
      return { link: location.href };
    },
    hasExercise: (id) => Boolean(exerciseBox(id)),
    handIn: ({ exercise, source }) =>
      exerciseBox(exercise).dispatchEvent(new CustomEvent("handin", { detail: source })),
  };

  try {
    playground = mountPlayground(root, opening, kept, host);
  } catch {
    kept.view = null; // It is damaged.
    playground = mountPlayground(root, opening, kept, host);
  }
  isRestoring = Boolean(kept.draft && !kept.view);
  const [input, code] = partsOf({ ...kept, view: kept.view ?? opening });
  const write = workWriter(key, [isRestoring ? {} : input, code]);
  const obstacle = whyPythonCannotRun();
  if (obstacle) playground.freeze(obstacle);
  else if (isRestoring) {
    const { draft, algorithm } = kept;
    const answered = () => (isRestoring = false);
    playground.send({ action: { kind: "restore", draft }, wishes: { algorithm }, answered });
  }

  return {
    root,
    problem: opening.problem,
    isFrom: (fragment) => fragment === link?.fragment,
    open(fragment) {
      if (fragment.length > MAX_LINK) playground.complain("This link is too long to open.");
      else playground.open(fragment, () => (link = { fragment, draft: null }));
    },
  };
}

// Python reads a link, and says what is wrong with it. This only finds its playground.
async function problemOf(fragment) {
  try {
    const packed = atob(
      fragment.slice(0, MAX_LINK).split(".")[1].replaceAll("-", "+").replaceAll("_", "/"),
    );
    const bytes = new Blob([Uint8Array.from(packed, (letter) => letter.charCodeAt())]).stream();
    return (await new Response(bytes.pipeThrough(new DecompressionStream("deflate"))).json())
      .problem;
  } catch {
    return null;
  }
}

async function followLink(grounds) {
  const fragment = location.hash;
  if (!grounds.length || !fragment.startsWith(LINK_PREFIX)) return;
  const origin = grounds.find((each) => each.isFrom(fragment));
  const problem = grounds.length > 1 && (await problemOf(fragment));
  const ground = origin ?? grounds.find((each) => each.problem === problem) ?? grounds[0];
  const reveal = () => ground.root.scrollIntoView({ behavior: "instant" });
  reveal();
  addEventListener("load", reveal); // Formulas and pictures above it are still taking up their room.
  if (!origin) ground.open(fragment);
}

const pagePlaygrounds = [...document.querySelectorAll("[data-playground]")].map(mountInPage);
addEventListener("hashchange", () => followLink(pagePlaygrounds));
followLink(pagePlaygrounds);
