// Keeps the screen and the server in step. A message keeps its id until it is answered, so sending it again is safe.

const NOTES = {
  offline: "Most nem érem el az ügyfélszolgálatot. Hamarosan újra megpróbálom.",
  unsent: "Akadozik a kapcsolat. Kérem, ne zárja be az oldalt: az üzenetét automatikusan újraküldöm.",
  tooFast: "Túl sok üzenet érkezett rövid idő alatt. Egy percen belül újrapróbálom.",
  refused: "Az üzenet nem ment el. Kérem, küldje el újra.",
  fileUnsent: "Ha a csatolt fájlt nem látja az üzenetek között, kérem, küldje el újra.",
  expired: "A korábbi beszélgetés a hosszú szünet miatt lezárult.",
  expiredUnsent: "A beszélgetés lezárult, és nem biztos, hogy az utolsó üzenete megérkezett. Kérem, írjon újra.",
};

// Until it arrives: after the usual silence, the server would pass the discarded draft on to staff.
function discard(token, tries = 0) {
  const again = ({ status }) => status !== 401 && setTimeout(discard, pause(tries), token, tries + 1);
  call("end", { token }, { keepalive: true }).catch(again);
}

const freshId = () => crypto.getRandomValues(new Uint32Array(3)).join("-");
const pause = (failures) => Math.min(1000 * 2 ** failures, 15000);

function createConversation({ log, composer, panel }) {
  const saved = keptUnsent.read();
  let unsent = saved?.messages.filter((message) => !message.files) || []; // a file does not outlive its page
  let token = saved?.token || "";
  let activeAt = saved?.activeAt || 0; // 0 while there is nothing to hide from the next visitor
  let shown = [];
  let note = saved?.messages.some((message) => message.files) ? NOTES.fileUnsent : "";
  let stale = true;
  let busy = false;
  let era = 0; // an answer to a call from before the screen was cleared is dropped
  let failures = 0;
  let retry;

  const listener = createListener({
    onPresent: panel.showPresent,
    onLines(replies) {
      activeAt = Date.now();
      for (const reply of replies) {
        const exchange = { text: "", replies: [reply] };
        shown.push(exchange);
        log.add(exchange);
        askAs(exchange);
      }
      panel.callAttention();
    },
  });

  function setUnsent(messages) {
    unsent = messages;
    keptUnsent.write(unsent.length > 0 && { messages, token, activeAt });
    log.showUnsent(unsent);
  }

  const askAs = ({ replies }) => composer.ask(replies.find((reply) => reply.custom?.asking)?.custom.asking);
  const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

  function opened(asked, answer) {
    token = answer.token;
    if (answer.begun) keptToken.write(token);
    else keptToken.drop(asked);
    if (!unsent.length) activeAt = answer.begun ? Date.now() - 1000 * answer.silent_for : 0;
    stale = false;
    note = answer.news || note;
    if (unsent[0]?.tried) unsent[0].mayBeShown = true; // if only its reply was lost, the history holds it
    panel.showPresent(answer.present);
    if (answer.begun) listener.listen(token, answer);
    else listener.stop();
    if (same(answer.exchanges, shown)) return;
    shown = answer.exchanges;
    log.show(shown);
    askAs(shown[shown.length - 1]);
  }

  function answered(message, { replies, first, text = message.text }) {
    const exchange = { text, replies };
    if (replies[0]?.custom?.failed) {
      giveBack();
      return log.add(exchange);
    }
    activeAt = Date.now();
    keptToken.write(token); // another tab may have dropped it while the conversation was still empty
    setUnsent(unsent.slice(1));
    listener.listen(token);
    if (first && shown.length > 1) log.show((shown = [])); // the server has forgotten what came before
    const isIt = (one) => one.text === text.trim() && same(one.replies, replies);
    if (message.mayBeShown && (replies.length ? same(replies, shown.at(-1)?.replies) : shown.slice(-5).some(isIt))) return;
    shown.push(exchange);
    log.add(exchange);
    askAs(exchange);
  }

  function giveBack() {
    composer.giveBack(unsent.filter((message) => message.typed).map((message) => message.text));
    setUnsent([]);
  }

  async function step() {
    const [began, message] = [era, !stale && unsent[0]];
    let answer, asked;
    if (message) {
      message.tried = true;
      keptToken.write(token);
      setUnsent(unsent);
      answer = await (message.files ? upload(token, message) : call("message", { token, id: message.id, text: message.text }));
    } else {
      const resending = unsent.some((one) => one.tried);
      asked = resending ? token : keptToken.read() || token;
      answer = await call("open", { token: asked, resending });
    }
    if (began !== era) return;
    panel.showOffice(answer.office);
    if (message) answered(message, answer);
    else opened(asked, answer);
    failures = 0;
    panel.tell(note);
  }

  async function work() {
    if (busy) return;
    busy = true;
    clearTimeout(retry);
    try {
      while (stale || unsent.length) await step();
    } catch (error) {
      recover(error);
    } finally {
      busy = false;
    }
  }

  function recover({ status, wait, detail }) {
    if (unsent[0]?.files && [413, 415].includes(status)) {
      setUnsent(unsent.slice(1));
      panel.tell((note = `A fájl nem ment el. ${detail || config.files.limits}`));
      return (retry = setTimeout(refresh));
    }
    const refused = status >= 400 && status < 500 && ![408, 429].includes(status);
    if (refused && !stale) {
      giveBack();
      stale = true;
      panel.tell((note = NOTES.refused));
    } else {
      panel.tell(status === 429 ? NOTES.tooFast : unsent.length ? NOTES.unsent : NOTES.offline, true);
    }
    retry = setTimeout(refresh, wait || pause(failures++));
  }

  function clear(why) {
    era++;
    listener.stop();
    panel.showPresent("");
    [token, activeAt, shown, stale] = ["", 0, [], true];
    setUnsent([]);
    log.show([]);
    composer.ask("");
    panel.tell((note = why));
  }

  // Without asking the server, which may be out of reach: the next person at this computer must see nothing.
  function forgetIfSilent() {
    const limit = Date.now() - config.silence;
    composer.clearIfOlder(limit);
    if (activeAt && activeAt <= limit) clear(unsent.length ? NOTES.expiredUnsent : NOTES.expired);
  }

  function refresh() {
    forgetIfSilent();
    if (panel.isOpen() || unsent.length || keptToken.read()) work();
  }

  log.showUnsent(unsent);
  return {
    refresh,
    tick() {
      const before = era;
      forgetIfSilent();
      if (before !== era) refresh();
    },
    // Another tab has gone on with the conversation, or has ended it.
    reload() {
      stale = true;
      refresh();
    },
    send(text, typed) {
      forgetIfSilent();
      const signs = [...text].slice(0, config.maxLength + 1);
      // Half a surrogate pair is not valid JSON to the server.
      text = signs.join("").replace(/\p{Surrogate}/gu, "\ufffd");
      [activeAt, note] = [Date.now(), ""];
      setUnsent([...unsent, { id: freshId(), text, typed: typed && signs.length <= config.maxLength }]);
      work();
    },
    attach(files) {
      forgetIfSilent();
      const [sizes, { most, each, together, limits }] = [files.map((file) => file.size), config.files];
      if (files.length > most || Math.max(...sizes) > each || sizes.reduce((a, b) => a + b) > together) {
        return panel.tell((note = `A fájl nem ment el. ${limits}`));
      }
      [activeAt, note] = [Date.now(), ""];
      setUnsent([...unsent, { id: freshId(), text: files.map((file) => `Feltöltés: ${file.name}…`).join("\n"), files }]);
      work();
    },
    restart() {
      const ended = token || ownToken.read();
      if (ended) discard(ended);
      keptToken.drop(ended);
      composer.clearIfOlder(Infinity);
      clear("");
      work();
    },
  };
}
