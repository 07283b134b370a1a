// Sends calls to the Python worker, one at a time, and replaces a worker that hangs.

const WORKER_URL = new URL("worker.js", document.currentScript.src);
const HAS_RUNTIME = document.currentScript.dataset.runtime === "yes";
// Python stops a loop by itself within about a minute, even on a slow device.
const LONGEST_CALL_SECONDS = 90;
// How long one built-in call may last, unless Python asks for another limit.
const SILENCE_SECONDS = 30;
const GRACE_SECONDS = 2;
// A download in the middle of a call shows no progress, so it gets more patience.
const BLOCKED_FACTOR = 4;
// Chromium takes two seconds to end a busy worker. One that starts meanwhile can hang.
const DYING_MS = 2500;
const UNFETCHED = "its files could not be fetched";

let worker = null;
let callCount = 0;
let lastCall = Promise.resolve();
let oldWorkerGone = Promise.resolve();
// How long loading may show no progress. It doubles whenever that was not enough.
let patienceSeconds = 30;

// Returns a sentence or two for the reader, or null if nothing is in the way.
function whyPythonCannotRun() {
  if (!HAS_RUNTIME) {
    return "This copy of the book was built without Python for the page. " +
      "Download the chapter's notebook, at the top of the page, to run the code there.";
  }
  if (location.protocol === "file:") {
    return "Browsers start Python only on a page that is served. In the book's folder, run " +
      "“python -m http.server --bind 127.0.0.1”, then open http://127.0.0.1:8000. " +
      "The command “nearopt book” serves it too.";
  }
  return null;
}

// Guesses the `needs` of a reader's code. An import that this misses still works.
function librariesIn(source) {
  const imports = (name) => new RegExp(`^(import|from) +${name}\\b`, "m").test(source);
  return ["numpy", "networkx"].filter(imports);
}

// Resolves to what the Python function `entry`, "module:name", returns for `text`.
//
// `needs` says what to fetch while Python starts: "numpy", "networkx", "highs",
// "problem:<name>" or "exercises:<chapter>". Anything else is fetched when it is used.
// `onNote(text, share)` hears of loading, with a share from 0 to 1 where that is known,
// and `onNote(null)` each time that running starts or goes on.
// Aborting `signal` resolves the call to null, and ends the worker if the call was running.
// A rejection's `stage` is "loading" or "running". After a crash it also has `crash`, the
// cause alone, and perhaps the `line` of "<your code>" at which that happened.
function callPython(entry, text, { needs = [], onNote = () => {}, signal } = {}) {
  return new Promise((resolve, reject) => {
    const stop = () => resolve(null);
    if (signal?.aborted) return stop();
    signal?.addEventListener("abort", stop);
    lastCall = lastCall
      .then(async () => {
        if (signal?.aborted) return null;
        const obstacle = whyPythonCannotRun();
        if (obstacle) throw failed("loading", obstacle);
        if (!worker) onNote("Loading Python…", 0);
        await oldWorkerGone;
        return signal?.aborted ? null : converse({ entry, text, needs }, onNote, signal);
      })
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", stop));
  });
}

function failed(stage, message, details) {
  return Object.assign(new Error(message), { stage }, details);
}

const notLoaded = (cause) => failed("loading", `Python did not load: ${cause}.`);

function dropWorker() {
  if (!worker) return;
  worker.onmessage = worker.onerror = null;
  worker.terminate();
  worker = null;
  oldWorkerGone = new Promise((done) => setTimeout(done, DYING_MS));
}

// The worker is silent in a stalled download, or in a built-in call that never ends.
// Counting ticks leaves out the time for which the tab or the device was asleep.
function watchSilence(giveUp) {
  let isLoading = true;
  let factor = 1;
  let limit = SILENCE_SECONDS;
  let silent = 0;
  let running = 0;

  const ticker = setInterval(() => {
    silent += 1;
    if (isLoading) {
      if (silent <= factor * patienceSeconds) return;
      giveUp(notLoaded(`nothing happened for ${factor * patienceSeconds} seconds`));
      patienceSeconds *= 2;
      return;
    }
    running += 1;
    if (silent <= limit + GRACE_SECONDS && running < LONGEST_CALL_SECONDS) return;
    giveUp(failed("running", `Stopped after ${running} seconds: an endless loop, or too slow.`));
  }, 1000);

  function hear({ kind, seconds }) {
    silent = 0;
    factor = kind === "blocked" ? BLOCKED_FACTOR : 1;
    if (kind === "note" || kind === "running") isLoading = kind === "note";
    if (kind === "limit") limit = seconds;
  }

  return { hear, end: () => clearInterval(ticker) };
}

// Takes one call through the worker, which is ours until the promise settles.
function converse({ entry, text, needs }, onNote, signal) {
  const id = ++callCount;
  let hasBegun = false;
  try {
    worker ??= new Worker(WORKER_URL, { type: "module" });
  } catch (error) {
    throw notLoaded(error.message);
  }
  return new Promise((resolve, reject) => {
    const watch = watchSilence(giveUp);

    function leave() {
      watch.end();
      signal?.removeEventListener("abort", stop);
      // It may still be loading for a call that nobody waits for.
      worker.onmessage = ({ data }) => data.kind === "error" && dropWorker();
      worker.onerror = dropWorker;
    }

    function stop() {
      leave();
      if (hasBegun) dropWorker();
      resolve(null);
    }

    function giveUp(error) {
      leave();
      dropWorker();
      reject(error);
    }

    function hear(message) {
      watch.hear(message);
      if ((message.id ?? id) !== id) return;
      if (message.kind === "note") onNote(message.text, message.share);
      else if (message.kind === "running") onNote(null);
      else if (message.kind === "error") giveUp(errorIn(message));
      else if (message.kind === "ready") {
        hasBegun = true;
        worker.postMessage({ kind: "run", entry, text });
        hear({ kind: "running" });
      } else if (message.kind === "answer") {
        leave();
        resolve(message.text);
      }
    }

    signal?.addEventListener("abort", stop);
    worker.onerror = ({ message }) => giveUp(notLoaded(message ?? UNFETCHED));
    worker.onmessage = ({ data }) => hear(data);
    worker.postMessage({ kind: "prepare", id, entry, needs });
  });
}

function errorIn({ stage, text, line }) {
  if (stage === "loading") return notLoaded(text);
  return failed(stage, `Python crashed (${text}).`, { crash: text, line });
}
