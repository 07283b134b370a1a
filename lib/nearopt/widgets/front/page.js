// The book's entry point. A playground's first view lies in the page, and Python starts
// only when it is touched. docs/playgrounds.md has the format of what is stored.

const WORK_VERSION = 1;
const LINK_PREFIX = "#play=";
const MAX_LINK = 40_000; // Python states the limit. Beyond this, it need not even start.

// Returns {} for nothing, and null for what must be neither used nor overwritten.
function loadWork(key) {
  try {
    const work = JSON.parse(localStorage.getItem(key)) ?? {};
    return work.version > WORK_VERSION ? null : work;
  } catch {
    return {};
  }
}

const exerciseBox = (id) => document.querySelector(`[data-exercise="${CSS.escape(id)}"]`);

function mountInPage(root, number) {
  const { view: opening, edition } = JSON.parse(root.querySelector("script").textContent);
  const key = `nearopt:play:${location.pathname}:${opening.problem}:${number}`;
  const stored = loadWork(key);
  let link = stored?.link; // the fragment from which the work came, and its `draft`
  let last = null;

  function keep({ view, code, ran }) {
    const { step, ...still } = view;
    if (link && link.draft === null) link.draft = view.draft;
    if (link && link.draft !== view.draft) {
      // Or a reload would open the link again, over the newer work.
      if (location.hash === link.fragment) history.replaceState(null, "", location.href.split("#")[0]);
      link = null;
    }
    const { draft, algorithm } = view;
    const work = { version: WORK_VERSION, draft, algorithm, code, ran, link };
    const text = JSON.stringify({ ...work, edition, view: view.next ? null : still });
    if (!stored || text === last || !isReady) return;
    try {
      localStorage.setItem(key, (last = text));
    } catch (error) {
      playground.complain(`Your work here is not being saved: ${error.message}`);
    }
  }

  const host = {
    keep,
    async ask(request, signal, onNote) {
      const needs = [`problem:${root.dataset.playground}`, ...librariesIn(request.wishes.code ?? "")];
      const text = JSON.stringify({ ...request, playground: number });
      return JSON.parse(await callPython("nearopt.playing.page:respond", text, { needs, onNote, signal }));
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

  // A view that was drawn by another edition of the book is drawn again.
  const isCurrent = stored?.edition === edition && stored.view;
  const obstacle = whyPythonCannotRun();
  let isReady = Boolean(isCurrent || !stored?.draft);
  const kept = { view: isCurrent ? stored.view : null, code: stored?.code, ran: stored?.ran };
  const playground = mountPlayground(root, opening, kept, host);
  if (obstacle) {
    isReady = false;
    playground.freeze(obstacle);
    return;
  }
  if (!isReady) {
    const { draft, algorithm } = stored;
    const answered = () => (isReady = true);
    playground.send({ action: { kind: "restore", draft }, wishes: { algorithm }, answered });
  }

  function followLink() {
    const fragment = location.hash;
    if (number > 0 || !fragment.startsWith(LINK_PREFIX)) return;
    root.scrollIntoView({ behavior: "instant" });
    if (fragment === link?.fragment) return;
    if (fragment.length > MAX_LINK) return playground.complain("This link is too long to open.");
    playground.open(fragment, () => (link = { fragment, draft: null }));
  }

  addEventListener("hashchange", followLink);
  followLink();
  // Formulas and pictures above it are still taking up their room.
  addEventListener("load", () => location.hash.startsWith(LINK_PREFIX) && !number && root.scrollIntoView({ behavior: "instant" }));
}

document.querySelectorAll("[data-playground]").forEach(mountInPage);
