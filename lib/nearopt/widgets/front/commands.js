// The buttons that do something with the instance: step, search, hand in, share.

function huntReport({ tries, isOver, hasFailed }, isHunting) {
  const count = `${tries.toLocaleString("en")} ${tries === 1 ? "input" : "inputs"}`;
  if (hasFailed) return "The algorithm fails on this input.";
  if (isOver) return `The search has ended, after ${count}.`;
  return isHunting ? `Searching: ${count} tried.` : `This is the worst of ${count}.`;
}

function mountCommands(parent, { talk, host, stepper, status, download, ownCode }) {
  const row = make(parent, "div", "np-row np-commands");
  const steps = makeButton(row, "steps", "Step through", () => {
    stepper().toggle();
    show();
  });
  const hunt = makeButton(row, "hunt", "Find a worse input", () => {
    if (talk().isHunting) talk().endHunt();
    else if (!talk().view.fault) talk().startHunt();
  });
  const handIn = makeButton(row, "hand-in", "Hand in as adversary", () => {
    const { obstacle } = talk().view.adversary;
    if (obstacle) return status().say(sentence(`This input cannot be handed in: ${obstacle}`));
    const answered = ({ handedIn }) => handedIn && host.handIn(handedIn);
    talk().send({ action: { kind: "hand in", isJudged: !host.handIn }, answered });
  });
  makeButton(row, "share", "Share", () => {
    const action = { kind: "share", algorithm: talk().view.algorithm, code: ownCode() };
    talk().send({ action, answered: ({ link }) => link && shared(link) });
  });
  makeButton(row, "svg", "Download SVG", download);
  const address = make(parent, "input", "np-link", {
    readOnly: true,
    hidden: true,
    ariaLabel: "Link",
  });
  let progress = null;

  async function shared(fragment) {
    const { link, advice } = host.share(fragment);
    Object.assign(address, { value: link, hidden: false, draft: talk().view.draft });
    address.select();
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    status().say(`${isCopied ? "The link is copied." : "Copy the link below."} ${advice ?? ""}`);
  }

  function show(told = {}) {
    const { view, isHunting } = talk();
    steps.textContent = stepper().isOpen ? "Close the steps" : "Step through";
    hunt.textContent = isHunting ? "Stop the search" : "Find a worse input";
    setUsable(hunt, !view.fault);
    handIn.hidden = !view.adversary || host.hasExercise?.(view.adversary.exercise) === false;
    setUsable(handIn, !view.adversary?.obstacle);
    if (address.draft !== view.draft) setHidden(address, true);
    progress = told.hunt ?? progress;
    if (progress) status().say(huntReport(progress, isHunting), isHunting);
    if (!isHunting) progress = null;
  }

  return show;
}
