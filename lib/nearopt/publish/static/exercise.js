// Brings each exercise of a page to life. All text goes in as textContent, never HTML.

const STACK_OVERFLOW = /call stack size|too much recursion/i;

// Resolves to {status, text, warning}, or to null if `signal` aborts.
async function checkInWorker(id, source, onNote, signal) {
  const needs = [`exercises:${id.split("/")[0]}`, ...librariesIn(source)];
  try {
    const request = JSON.stringify([id, source]);
    const options = { needs, signal, onNote: (text) => onNote(text ?? "Checking…") };
    return JSON.parse(await callPython("nearopt.checking.page:verdict_json", request, options));
  } catch (error) {
    if (error.stage === "running") return { status: "failed", text: failure(error, source) };
    return { status: "error", text: `${error.message} Press Check to try again.` };
  }
}

function failure({ message, crash, line }, source) {
  if (crash === undefined) return `Not yet. ${message}`;
  const quoted = line ? `\nAt line ${line}: ${source.split("\n")[line - 1]?.trim() ?? ""}` : "";
  const what = STACK_OVERFLOW.test(crash)
    ? "Your code's recursion is too deep for the browser. " +
      "Look for a missing base case, or use a loop"
    : `Your code crashed Python (${crash})`;
  return `Not yet. ${what}.${quoted}`;
}

const HANDED_IN = /^def .*# from the playground\n    return .*\n( {11}.*\n)*/m;

// Shows what is said of the code, and keeps a verdict from outliving the code it judged.
function mountVerdict(element, textarea) {
  let shown = { text: "" };

  function refresh() {
    const { status = "", text, warning, source = textarea.value } = shown;
    const full = warning ? `${text}\n\n${warning}` : text;
    const isStale = source !== textarea.value;
    // A failure stays in view, since the reader is working from it.
    const stale = status === "passed"
      ? "Your code has changed since its last check."
      : `Before your last edit:\n${full}`;
    const wanted = isStale ? stale : full;
    if (element.textContent !== wanted) element.textContent = wanted; // or it is read out again
    element.dataset.status = isStale ? "stale" : status;
    element.toggleAttribute("data-warning", Boolean(warning) && !isStale);
  }

  textarea.addEventListener("input", refresh);
  // `source` is the code that the text is about, if it is about any.
  return (said) => {
    shown = said;
    refresh();
  };
}

function isOnScreen(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

function mountExercise(root) {
  const id = root.dataset.exercise;
  const part = (selector) => root.querySelector(selector);
  const button = (name) => part(`button[name=${name}]`);
  const textarea = part("textarea");
  const verdict = part(".nearopt-verdict");
  const notice = part(".nearopt-notice");
  const reminder = part(".nearopt-reminder");
  const mark = part(".nearopt-solved");
  const hints = [...root.querySelectorAll(".nearopt-hint")];
  const renumber = mountEditor(textarea, check);
  const say = mountVerdict(verdict, textarea);
  const obstacle = whyPythonCannotRun();
  const reveal = () => verdict.scrollIntoView({ block: "nearest", behavior: "instant" });
  let checking = null; // the AbortController of the check that is under way

  function withStorage(action) {
    try {
      action();
      notice.hidden = true;
    } catch (error) {
      notice.textContent = `Your work here is not being saved: ${error.message}.`;
      notice.hidden = false;
    }
  }

  // Puts other code in the editor. No check of the old code may then count for it.
  function show(answer) {
    const source = answer?.source ?? textarea.defaultValue;
    if (source !== textarea.value || !answer) {
      checking?.abort();
      textarea.value = source;
      say({ text: obstacle ?? "" });
    }
    mark.hidden = !answer?.solved;
    reminder.hidden = !answer;
    renumber();
  }

  const restore = () => withStorage(() => show(loadAnswer(id)));
  const save = () =>
    withStorage(() => {
      saveAnswer(id, { source: textarea.value, solved: !mark.hidden });
      reminder.hidden = false;
    });

  function setChecking(controller) {
    checking = controller;
    // Not `disabled`, which would throw the keyboard's focus off the button.
    button("check").setAttribute("aria-disabled", Boolean(controller));
    if (document.activeElement === button("stop")) button("check").focus();
    button("stop").hidden = !controller;
  }

  async function check() {
    if (!obstacle && !checking) say({ text: "Waiting for another check…" });
    reveal();
    if (obstacle || checking) return;
    setChecking(new AbortController());
    const source = textarea.value;
    const result = await checkInWorker(id, source, (text) => say({ text }), checking.signal);
    setChecking(null);
    if (!result) return;
    const isWaiting = isOnScreen(verdict) && source === textarea.value;
    say(result.status === "error" ? result : { ...result, source });
    if (result.status === "passed") {
      mark.hidden = false;
      save();
    }
    if (isWaiting && root.contains(document.activeElement)) reveal();
  }

  button("check").onclick = check;
  button("stop").onclick = () => {
    checking.abort();
    say({ status: "stopped", text: "Stopped. Press Check to try again." });
  };
  button("hint").onclick = () => {
    const next = hints.find((hint) => hint.hidden);
    next.hidden = false;
    next.focus({ preventScroll: true });
    button("hint").disabled = next === hints.at(-1);
  };
  button("reset").onclick = () => {
    if (!confirm("Replace your code with the starter? This cannot be undone.")) return;
    withStorage(() => forgetAnswer(id));
    show(null);
  };
  button("download").onclick = () => {
    const unread = downloadAnswers().length;
    if (unread) say({ text: `${unread} of your answers cannot be read: see “Your progress”.` });
  };
  textarea.addEventListener("input", save);
  // From the playground. A later definition wins, so the reader's own code can stay.
  root.addEventListener("handin", ({ detail: source }) => {
    const own = textarea.value.replace(HANDED_IN, "").trim();
    const isStarter = own === textarea.defaultValue.trim();
    checking?.abort();
    textarea.value = own && !isStarter ? `${own}\n\n\n${source}` : source;
    textarea.dispatchEvent(new Event("input"));
    button("check").focus();
    setTimeout(check); // once an aborted check has ended
  });
  onChangeInOtherTab((changed) => changed === id && restore());
  addEventListener("pageshow", (event) => event.persisted && restore());
  say({ text: obstacle ?? "" });
  restore();
}

document.querySelectorAll("[data-exercise]").forEach(mountExercise);
