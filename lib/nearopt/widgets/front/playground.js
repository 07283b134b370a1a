// One playground, put together from its parts. page.js and live.js each supply a `host`:
//
//   ask(request, signal, onLoading)  resolves to Python's reply, or to null once aborted
//   keep(work)                       stores the reader's work
//   share(fragment)                  gives the `link`, and perhaps some `advice`
//   handIn({exercise, source}), hasExercise(id)   where there are exercises at hand

// Says why the chosen algorithm has no solution to show, if it has none.
function troubleIn({ fault, rows, algorithm }) {
  if (fault) return `No algorithm can run on this input: ${fault}`;
  const { title, shown, note } = rows.find(({ name }) => name === algorithm);
  if (shown || !note) return "";
  return algorithm === "yours" ? note : `${title}: ${note}`;
}

// `opening` is the view that Reset returns to. `kept` is earlier work: {view, code, ran}.
function mountPlayground(root, opening, kept, host) {
  root.replaceChildren();
  Object.assign(root, { role: "group", ariaLabel: "Playground", tabIndex: -1 });
  root.classList.add("nearopt-playground");
  const all = make(root, "fieldset");
  const send = (entry) => all.disabled || talk.send(entry);
  const choose = (algorithm) => {
    talk.endHunt();
    send({ wishes: { algorithm } });
  };
  const reset = () =>
    send({
      action: { kind: "restore", draft: opening.draft },
      wishes: { algorithm: opening.algorithm },
    });

  const showToolbar = mountToolbar(all, { send, choose, reset });
  const board = mountBoard(all, {
    talk: () => talk,
    leave: () => below.querySelector("[name=steps]").focus(),
  });
  const status = mountStatus(root, { stop: () => talk.stop(), retry });
  const below = make(root, "fieldset");
  const stepGesture = {};
  const stepper = mountStepper(below, (step) => send({ wishes: { step }, gesture: stepGesture }));
  const showCommands = mountCommands(below, {
    talk: () => talk,
    stepper: () => stepper,
    status: () => status,
    host,
    download: () => downloadPictures(board.panels, talk.view.problem.replace("/", "-")),
    ownCode: () => codeBox.kept.source ?? talk.wishes.code,
  });
  const results = mountResults(below, choose);
  const showText = mountTextView(below, root, { send, complain: status.complain });
  const codeBox = mountCodeBox(below, kept.code ?? {}, { run, onChange: keep });
  let [refusal, hasWorked] = ["", false];

  const talk = startConversation({
    ask: (request, signal) => host.ask(request, signal, status.loading),
    view: kept.view ?? opening,
    code: kept.ran ?? null,
    listener: { onView, onBusy, onError },
  });

  function keep() {
    host.keep({ view: talk.view, code: codeBox.kept, ran: talk.wishes.code });
  }

  function run(code) {
    send({ wishes: { code, run: talk.wishes.run + 1, algorithm: "yours" } });
  }

  function retry() {
    refusal = "";
    talk.retry();
  }

  function show(view, told = {}, entry = {}) {
    root.dataset.playground = view.problem;
    const isEdited = hasWorked && entry.action?.kind !== "preset";
    showToolbar(talk, isEdited, hasWorked);
    board.show(view, {
      isStepping: stepper.isOpen,
      hasWorked,
      focus: told.focus,
      isLetGo: entry.isLetGo,
    });
    const trouble = refusal || troubleIn(view);
    status.complain(trouble ? sentence(trouble) : "");
    if (stepper.isOpen) stepper.show(view);
    showCommands(told);
    results.show(view, talk.isHalted);
    showText(view);
    codeBox.show(view);
  }

  function onView(view, told, entry) {
    const isEdit = Boolean(entry.travel || entry.action);
    hasWorked = isEdit && !told.refusal && !told.link;
    if (told.refusal) refusal = told.refusal;
    else if (hasWorked || entry.wishes?.run) refusal = "";
    if (isEdit && !told.hunt) status.say(told.said ?? "");
    show(view, told, entry);
    hasWorked = false;
    // The page may be closed long before Python rests.
    if (isEdit && (view.next || talk.isHunting) && !talk.edits.length) keep();
  }

  function onError(error) {
    refusal = error.message;
  }

  function onBusy() {
    const { view, isBusy, isHalted } = talk;
    root.setAttribute("aria-busy", isBusy);
    const task = view.next && !talk.edits.length ? `Working on: ${view.next}…` : "Working…";
    const isLate = view.rows.some(({ name, isOutOfTime }) => isOutOfTime && name !== "yours");
    const offer = isHalted
      ? "Try again"
      : isLate && !talk.wishes.is_patient
        ? "Try for longer"
        : null;
    status.working(isBusy ? task : null, isBusy ? null : offer);
    showCommands();
    if (isBusy) return;
    if (isHalted) {
      board.release();
      show(view);
    }
    results.announce(view);
    keep();
  }

  // The book's theme would turn the page on an arrow key.
  root.onkeydown = (event) => {
    if (event.key.startsWith("Arrow")) event.stopPropagation();
    const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
    if (!isUndo || event.target.matches("input, textarea")) return;
    event.preventDefault();
    send({ travel: event.shiftKey ? "redo" : "undo" });
  };
  root.oninput = root.onpointerdown = (event) => {
    if (event.target.matches("[data-handle], input, select, textarea") && !all.disabled)
      talk.warmUp();
  };
  show(talk.view);
  status.working(null);

  return {
    send,
    complain: status.complain,
    warn: status.warn,
    // Opens a link. Code that comes with it is shown, and is not run.
    open(fragment, onOpened) {
      const answered = ({ code, refusal: isRefused }) => {
        if (!isRefused) onOpened();
        if (!code || code === codeBox.kept.source) return;
        codeBox.receive(code);
        status.say("This link came with code. Read it below: it runs only if you press Run.");
      };
      send({ action: { kind: "open", fragment }, wishes: { code: null }, answered });
    },
    // Leaves the picture, and says why nothing can be changed.
    freeze(reason) {
      if (talk.isBusy) talk.stop();
      all.disabled = true;
      const stays = "[name=svg]";
      for (const control of below.querySelectorAll("button, input"))
        control.disabled = !control.matches(stays);
      status.working(null);
      status.say(reason);
      root.classList.add("np-frozen");
    },
  };
}
