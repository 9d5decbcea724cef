// Hears what the visitor has not asked for: a clerk's line, a visit, a repair notice.

function createListener({ onLines, onPresent }) {
  let current = null; // { token, after, present, abort }

  // A browser allows a site only a few connections, so a hidden tab listens only while a person is expected.
  const isWanted = (chat) => chat === current && (!document.hidden || chat.present);

  async function run(chat) {
    for (let failures = 0; isWanted(chat); ) {
      try {
        const { token, after, present } = chat;
        const news = await call("messages", { token, after, present }, {}, chat.abort, LISTENING_TIMEOUT);
        if (chat !== current) return;
        Object.assign(chat, { after: news.after, present: news.present });
        onPresent(news.present);
        if (news.lines.length) onLines(news.lines);
        if (news.over) break;
        if (news.closing) await rest(1000);
        failures = 0;
      } catch ({ status, wait }) {
        if (status === 401) break;
        await rest(wait || Math.min(500 * 2 ** failures++, 4000));
        chat.abort = new AbortController();
      }
    }
    if (chat === current) current = null;
  }

  const rest = (time) => new Promise((resolve) => setTimeout(resolve, time));

  let last = { token: "", after: 0, present: "" };
  function stop() {
    current?.abort.abort();
    current = null;
  }

  return {
    stop,
    // From what a whole history has shown, or with no `from`, from where it had got to.
    listen(token, from) {
      if (current?.token === token && !from) return;
      const { after, present } = from || (last.token === token ? last : { after: 0, present: "" });
      stop();
      run((last = current = { token, after, present, abort: new AbortController() }));
    },
  };
}
