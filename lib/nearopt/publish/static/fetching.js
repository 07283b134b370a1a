// The worker's downloads, and its signs of life. runtime.py puts two tables before this:
// SIZES, the bytes of each file that is served, and NEEDS, the libraries behind each hint.

const BEAT_MS = 500;
const PROGRESS_MS = 100;
const LIBRARIES = {
  numpy: { title: "NumPy", files: ["numpy.zip"] },
  networkx: { title: "NetworkX", files: ["networkx.zip"] },
  highs: { title: "HiGHS", files: ["highs.js", "highs.wasm"] },
};

const received = new Map(); // bytes so far, by file
const downloads = new Map(); // promises, by file
const arrived = new Map(); // contents that nobody has taken yet, by file
const complete = new Set(); // files
let onProgress = () => {};
let lastBeat = 0;
let lastProgress = 0;

// Tells runner.js that work is going on, however slowly. Silence gets us replaced.
function beat() {
  if (performance.now() - lastBeat < BEAT_MS) return;
  lastBeat = performance.now();
  postMessage({ kind: "alive" });
}

function count(file, bytes) {
  received.set(file, received.get(file) + bytes);
  beat();
  if (received.get(file) < SIZES[file] && performance.now() - lastProgress < PROGRESS_MS) return;
  lastProgress = performance.now();
  onProgress();
}

const isEngine = ([address]) => String(address).endsWith("pyodide.asm.wasm");

// Without its engine, Pyodide prints a warning and then waits for ever.
function noteFailure(request, error) {
  if (isEngine(request)) postMessage({ kind: "error", stage: "loading", text: error.message });
  throw error;
}

// Pyodide takes no function to fetch with, so its downloads are watched from here.
const plainFetch = fetch;
globalThis.fetch = async (...request) => {
  const response = await plainFetch(...request).catch((error) => noteFailure(request, error));
  if (!response.ok && isEngine(request)) noteFailure(request, new Error(`HTTP ${response.status}`));
  const file = Object.keys(SIZES).find((name) => response.url.endsWith(`/${name}`));
  received.set(file, 0);
  const counter = new WritableStream({ write: (chunk) => count(file, chunk.length) });
  // A failure reaches the caller through the response itself.
  response.clone().body?.pipeTo(counter).catch(() => {});
  return response;
};

function shareReceived(files) {
  const sum = (bytesOf) => files.reduce((total, file) => total + bytesOf(file), 0);
  return Math.min(1, sum((file) => received.get(file) ?? 0) / sum((file) => SIZES[file]));
}

// Fetches a file once, for `take` to hand out. After a failure it can be asked again.
function prefetch(file) {
  async function download() {
    // Asking the server again keeps the code in step with a republished book.
    const response = await fetch(new URL(file, import.meta.url), { cache: "no-cache" });
    if (!response.ok) throw new Error(`${file}: HTTP ${response.status}`);
    arrived.set(file, await response.arrayBuffer());
    complete.add(file);
  }
  function forget(error) {
    downloads.delete(file);
    throw error;
  }
  if (!downloads.has(file)) downloads.set(file, download().catch(forget));
  return downloads.get(file);
}

// Returns a file's bytes without yielding, since Python may be in the middle of a call.
function take(file) {
  const content = arrived.get(file) ?? downloadNow(file);
  arrived.delete(file);
  complete.add(file);
  return content;
}

function downloadNow(file) {
  postMessage({ kind: "blocked" }); // such a request reports no progress
  const request = new XMLHttpRequest();
  request.open("GET", new URL(file, import.meta.url), false);
  request.setRequestHeader("Cache-Control", "max-age=0");
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    throw new Error(`${file} could not be fetched`);
  }
  if (request.status !== 200) throw new Error(`${file}: HTTP ${request.status}`);
  postMessage({ kind: "alive" });
  return request.response;
}

const isServed = (name) => LIBRARIES[name].files.every((file) => file in SIZES);

// Turns the `needs` of a call into the names of libraries that this copy of the book has.
function librariesFor(needs) {
  const names = new Set(needs.flatMap((need) => NEEDS[need] ?? need));
  return Object.keys(LIBRARIES).filter((name) => names.has(name) && isServed(name));
}

function takeLibrary(name) {
  const { title, files } = LIBRARIES[name];
  if (!isServed(name)) throw new Error(`this copy of the book was built without ${title}`);
  return files.map(take);
}
