// anywidget's entry point. Requests go to the kernel as messages.

function render({ model, el }) {
  const waiting = new Map();
  const mine = Math.random(); // Two views of one widget hear each other's replies.
  let count = 0;
  let latest = model.get("view").saved; // the instance, wherever it was last changed
  let keptCode = model.get("kept").code;
  keepKeysFromLab(el);

  const host = {
    ask: (request, signal) =>
      new Promise((resolve, reject) => {
        const id = `${mine}-${++count}`;
        waiting.set(id, ({ reply, error }) =>
          error ? reject(new Error(error)) : resolve(JSON.parse(reply)),
        );
        signal.addEventListener("abort", () => resolve(null));
        model.send({ id, request: JSON.stringify(request) });
      }),
    keep({ view: { step, ...view }, code: own }) {
      // Code that was written in another view stays, until some is written in this one.
      const { source = null, earlier = null } = keptCode ?? {};
      const isChanged = own.source !== source || own.earlier !== earlier;
      const code = isChanged ? (keptCode = own) : (model.get("kept").code ?? own);
      const isAsOpened = view.draft === opening.draft && !code.source && !code.earlier;
      latest = view.saved;
      model.set("view", view);
      model.set("kept", isAsOpened ? {} : { draft: view.draft, algorithm: view.algorithm, code });
      model.save_changes();
    },
    share: (link) => ({ link, advice: "Put it after the address of the chapter's page." }),
  };

  const opening = model.get("first");
  const kept = { view: model.get("view"), code: model.get("kept").code };
  const playground = mountPlayground(make(el, "div"), opening, kept, host);

  model.on("change:view", () => {
    const { saved, draft } = model.get("view");
    if (saved !== latest) playground.send({ action: { kind: "restore", draft } });
    latest = saved;
  });
  model.on("msg:custom", (message) => {
    waiting.get(message.id)?.(message);
    waiting.delete(message.id);
  });
  return whenKernelIsGone(model, () => playground.freeze(NO_KERNEL));
}

export default { initialize: keepInNotebook, render };
