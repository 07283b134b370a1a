// Takes what the reader does to Python, strictly in order and one request at a time, so
// that an older answer can never follow a newer one. playing/session.py is the other end.
//
// An entry of the queue may have: `action`, for Python; `wishes`, to change; `travel`,
// which is "undo" or "redo"; `gesture`, the same for all parts of one drag or one search,
// which are undone together; `answered`, which hears what Python told; and `dropped`, which
// hears that no answer will come.

const MAX_HISTORY = 200;

function startConversation({ ask, view, code, listener }) {
  const [past, future, queue] = [[], [], []];
  let wishes = { algorithm: view.algorithm, code, run: 0, step: null, is_patient: false };
  let gesture = {}; // the latest that changed the draft: its `id`, and the `base` before it
  let hunt = null;
  let running = null; // the entry that Python has, and a way to `abort` it
  let stopped = []; // the edits that Stop has held back, until the reader does anything else
  let isHalted = false;
  let isWarm = false;

  function send(entry) {
    const last = queue.at(-1);
    if (entry.gesture && last?.gesture === entry.gesture) queue.pop();
    if (entry.travel || entry.wishes?.run || isEdit(entry)) hunt = null;
    queue.push(entry);
    stopped = [];
    isHalted = false;
    pump();
  }

  const isEdit = ({ action }) => action && !["share", "hand in", "hunt"].includes(action.kind);

  function nextEntry() {
    if (isHalted) return null;
    if (queue.length) return queue.shift();
    if (view.next) return {};
    return hunt && { action: { kind: "hunt", seed: hunt }, gesture: hunt };
  }

  async function pump() {
    for (let entry; !running && (entry = nextEntry());) {
      const control = new AbortController();
      running = { entry, abort: () => control.abort() };
      listener.onBusy();
      try {
        const reply = await ask(requestFor(entry), control.signal);
        if (reply && !entry.isWarmUp) take(entry, reply);
      } catch (error) {
        halt();
        if (error.stage === "loading") queue.unshift(entry);
        else {
          wishes.code = null; // It is the likeliest cause, and would crash again.
          entry.dropped?.();
        }
        listener.onError(error);
      }
      running = null;
    }
    listener.onBusy();
  }

  function requestFor(entry) {
    const isNew = entry.travel || isEdit(entry);
    wishes = { ...wishes, ...(isNew && { is_patient: false }), ...entry.wishes };
    let draft = { undo: past, redo: future }[entry.travel]?.at(-1) ?? view.draft;
    if (entry.action?.kind === "drag" && entry.gesture === gesture.id) draft = gesture.base;
    return { draft, wishes, action: entry.action };
  }

  function take(entry, { told, ...reply }) {
    const [from, to] = entry.travel === "undo" ? [past, future] : [future, past];
    if (entry.travel) {
      if (from.pop()) to.push(view.draft);
      gesture = {};
    } else if (entry.action && reply.draft !== view.draft) {
      if (!entry.gesture || entry.gesture !== gesture.id) {
        gesture = { id: entry.gesture, base: view.draft };
        past.push(view.draft);
        past.splice(0, past.length - MAX_HISTORY);
      }
      future.length = 0;
    }
    if (entry.action?.kind === "hunt" && (told.refusal || told.hunt.isOver)) hunt = null;
    running.entry = {}; // It is no longer among the unanswered.
    view = reply;
    wishes.algorithm = view.algorithm;
    listener.onView(view, told, entry);
    entry.answered?.(told);
  }

  const unanswered = () => [running?.entry ?? {}, ...queue];

  function halt() {
    isHalted = true;
    hunt = null;
  }

  return {
    send,
    get view() {
      return view;
    },
    get wishes() {
      return wishes;
    },
    get isHunting() {
      return Boolean(hunt);
    },
    get isHalted() {
      return isHalted;
    },
    get isBusy() {
      return Boolean(running);
    },
    get edits() {
      return unanswered()
        .filter(isEdit)
        .map(({ action }) => action);
    },
    get canUndo() {
      return past.length > 0;
    },
    get canRedo() {
      return future.length > 0;
    },
    // Starts Python early, as the reader is about to need it.
    warmUp() {
      if (!isWarm && !running && !isHalted) send({ isWarmUp: true });
      isWarm = true;
    },
    startHunt() {
      hunt = 1 + Math.floor(Math.random() * 2 ** 31);
      stopped = [];
      isHalted = false;
      pump();
    },
    endHunt() {
      hunt = null;
      listener.onBusy();
    },
    stop() {
      halt();
      stopped = unanswered().filter((entry) => entry.travel || isEdit(entry));
      for (const entry of stopped) entry.dropped?.();
      queue.length = 0;
      wishes.is_patient = false; // or whatever comes next would start the long run again
      // Unless something else was known to be running, the reader's code waits for Run.
      if (running?.entry.action || [null, "Yours"].includes(view.next)) wishes.code = null;
      running?.abort();
    },
    // Goes on after a stop or a failure, or else gives the runs that were cut short more time.
    retry() {
      queue.unshift(...stopped);
      send({ wishes: { is_patient: !isHalted } });
    },
  };
}
