// Runs the book's own Python in Pyodide, away from the page's thread. For each call,
// runner.js asks us to "prepare" and, if it still wants the answer by then, to "run".

import createPyodideModule from "./pyodide/pyodide.asm.js";
import { loadPyodide } from "./pyodide/pyodide.js";

const SIGALRM = 14;
const RING_MS = 50;
const PYTHON_FILES = ["pyodide/pyodide.asm.wasm", "pyodide/python_stdlib.zip", "nearopt.zip"];

let starting = null; // a promise of `python`
let python = null;
let highs = null;
let latestId = 0;
let lastRing = 0;
let crashLine = null;
let isRunning = false;
const loadingNow = []; // the modules that Python is in the middle of importing

// Running Python keeps reading this "buffer" for a signal. A real one would have to be
// shared with another thread, which needs headers that static hosts do not send.
const alarm = {
  get 0() {
    if (performance.now() - lastRing < RING_MS) return 0;
    lastRing = performance.now();
    beat();
    return loadingNow.length ? 0 : SIGALRM; // ignored, except while checking/clock.py listens
  },
  set 0(_cleared) {},
};

// When Python crashes, it prints its stack, from the innermost call outwards.
function noteCrashLine(printed) {
  crashLine ??= printed.match(/File "<your code>", line (\d+)/)?.[1];
}

function describe(error) {
  return String(error?.message ?? error).trim().split("\n").pop().slice(0, 300);
}

function fail(stage, error, id) {
  postMessage({ kind: "error", id, stage, text: describe(error), line: crashLine });
}

// Python may catch whatever we throw at it, so the page hears of a failure from us.
function orFail(load) {
  try {
    return load();
  } catch (error) {
    fail("loading", error);
    return undefined;
  }
}

function loadHighs() {
  highs = orFail(() => startHighs(takeLibrary("highs")));
}

// Tells the page when a running call stops for a library, and when it goes on.
function announce() {
  const name = loadingNow.findLast((each) => Object.hasOwn(LIBRARIES, each));
  if (name) postMessage({ kind: "note", text: `Loading ${LIBRARIES[name].title}…` });
  else if (isRunning) postMessage({ kind: "running" });
}

// What Python can import as `nearopt_worker`.
const services = {
  beginLoading(name) {
    loadingNow.push(name);
    if (Object.hasOwn(LIBRARIES, name)) announce();
  },
  endLoading() {
    if (Object.hasOwn(LIBRARIES, loadingNow.pop())) announce();
  },
  archive: (name) => orFail(() => takeLibrary(name)[0]),
  allowSilence: (seconds) => postMessage({ kind: "limit", seconds }),
  solve(options, ...arrays) {
    if (!highs) python.load("highs", loadHighs);
    if (!highs) throw new Error("HiGHS could not be loaded");
    const copies = arrays.map((array) => array.toJs());
    const poll = () => python.pyodide.checkInterrupt();
    return JSON.stringify(solveWithHighs(highs, JSON.parse(options), copies, poll));
  },
};

async function start() {
  const indexURL = new URL("pyodide/", import.meta.url).href;
  const [pyodide] = await Promise.all([
    loadPyodide({ indexURL, createPyodideModule, stdout: noteCrashLine }),
    prefetch("nearopt.zip"),
  ]);
  pyodide.setInterruptBuffer(alarm);
  pyodide.registerJsModule("nearopt_worker", services);
  const extractDir = pyodide.pyimport("site").getsitepackages().get(0);
  pyodide.unpackArchive(take("nearopt.zip"), "zip", { extractDir });
  pyodide.pyimport("importlib").invalidate_caches();
  const { start: begin, preload, call } = pyodide.pyimport("nearopt.checking.worker");
  python = { pyodide, preload: preload.copy(), call: call.copy(), load: begin() };
}

async function prepare({ id, entry, needs }) {
  latestId = id;
  const wanted = librariesFor(needs).map((name) => LIBRARIES[name]);
  const missing = wanted.filter(({ files }) => !files.every((file) => complete.has(file)));
  const titles = [...(python ? [] : ["Python"]), ...missing.map(({ title }) => title)];
  const files = missing.flatMap((library) => library.files);
  const counted = python ? files : [...PYTHON_FILES, ...files];
  const text = titles.length && `Loading ${new Intl.ListFormat("en-GB").format(titles)}…`;
  onProgress = () => text && postMessage({ kind: "note", id, text, share: shareReceived(counted) });
  onProgress();
  await Promise.all([(starting ??= start()), ...files.map(prefetch)]);
  if (id !== latestId) return; // it was stopped, and another call has come
  python.preload(entry, ...needs);
  postMessage({ kind: "ready", id });
}

function run({ entry, text }) {
  onProgress = () => {};
  crashLine = null;
  isRunning = true;
  try {
    postMessage({ kind: "answer", text: python.call(entry, text) });
  } catch (error) {
    fail("running", error);
  }
  isRunning = false;
}

onmessage = ({ data }) => {
  if (data.kind === "run") run(data);
  else prepare(data).catch((error) => fail("loading", error, data.id));
};
