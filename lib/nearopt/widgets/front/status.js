// The lines under the picture: what is wrong, and what Python is busy with.

const QUIET_MILLISECONDS = 300; // Shorter work is not worth a word.
const STOPPABLE_MILLISECONDS = 900;

function mountStatus(parent, { stop, retry }) {
  const message = make(parent, "p", "np-message", { role: "alert" });
  const warning = make(parent, "p", "np-message np-warning", { ariaLive: "polite" });
  const row = make(parent, "div", "np-row np-status", { tabIndex: -1 });
  const bar = make(row, "progress", "", { hidden: true, ariaLabel: "Progress" });
  const words = make(row, "span", "", { ariaLive: "polite" });
  const seconds = make(row, "span");
  const stopButton = makeButton(row, "stop", "Stop", stop);
  const retryButton = makeButton(row, "retry", "", retry);
  let [task, loading, began, ticker, note] = [null, null, 0, 0, ""];

  function refresh() {
    const waited = task ? performance.now() - began : 0;
    const isShown = Boolean(task && (loading || waited > QUIET_MILLISECONDS));
    bar.hidden = !isShown;
    if (loading?.share === undefined) bar.removeAttribute("value");
    else bar.value = loading.share;
    setText(words, isShown ? (loading?.text ?? task) : note);
    setText(seconds, waited > 2000 ? `${Math.floor(waited / 1000)} s` : "");
    setHidden(stopButton, waited < STOPPABLE_MILLISECONDS);
  }

  refresh();
  return {
    complain: (text) => setText(message, text),
    warn: (text) => setText(warning, text),
    // What `isPassing` changes too often to be read out.
    say(text, isPassing = false) {
      note = text;
      words.ariaLive = isPassing ? "off" : "polite";
      refresh();
    },
    loading(text, share) {
      loading = text ? { text, share: share ?? undefined } : null;
      refresh();
    },
    // `fresh` names the request that Python has just been given, or is null.
    working(fresh, retryLabel) {
      [task, began] = [fresh, performance.now()];
      if (!task) loading = null;
      clearInterval(ticker);
      if (task) ticker = setInterval(refresh, 200);
      setHidden(retryButton, !retryLabel);
      setText(retryButton, retryLabel ?? "");
      refresh();
    },
  };
}
