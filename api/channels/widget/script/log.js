// The conversation on the screen: what was said, what is still on its way, and the buttons on offer.

function createLog(onChoice) {
  const said = element("div", { class: "messages", role: "log", "aria-label": "Üzenetek" });
  const unsent = element("div", { class: "messages unsent" });
  const choices = element("div", { class: "choices", role: "group", "aria-label": "Válaszlehetőségek" });
  const node = element(
    "div",
    { class: "log", tabindex: "0", role: "group", "aria-label": "Beszélgetés" },
    said,
    unsent,
    choices,
  );

  const mine = (text) => element("p", { class: "message mine" }, spoken("Ön: "), text);
  function theirs({ text, custom }) {
    if (custom?.ticket) return ticketCard(custom.ticket, text, custom.page);
    if (!custom?.author) return element("p", { class: "message" }, spoken("Asszisztens: "), ...linked(text));
    const author = element("span", { class: "author" }, custom.author, spoken(": "));
    const files = (custom.files || []).map(({ name, path }) => linkToUs("file", path, name));
    return element("p", { class: "message clerk" }, author, ...linked(text), ...files);
  }
  const choice = ({ title, payload }) => button("choice", (event) => isRepeat(event) || onChoice(payload), title);

  // The second click of a double click, or a second tap on the same spot, would land on the next question's button.
  let tap;
  function isRepeat(event) {
    const near = tap && Math.hypot(event.screenX - tap.screenX, event.screenY - tap.screenY) < 16;
    if (event.detail > 1 || (near && event.timeStamp - tap.timeStamp < 800)) return true;
    tap = event.detail && matchMedia("(pointer: coarse)").matches && event;
    return false;
  }

  let latest;
  let height = 0;
  // To the end, unless that would hide the beginning of a long reply.
  function scroll() {
    node.scrollTop = latest && !unsent.firstChild ? latest.offsetTop - 12 : node.scrollHeight;
    height = node.clientHeight;
  }

  // When a keyboard opens or the phone is turned, the question must stay above the message box.
  new ResizeObserver(() => {
    if (node.clientHeight < height) node.scrollTop = node.scrollHeight;
    height = node.clientHeight;
  }).observe(node);

  function add({ text, replies }) {
    const nodes = replies.map(theirs);
    said.append(...(text ? [mine(text)] : []), ...nodes);
    if (!replies[0]?.custom?.failed) choices.replaceChildren(...replies.flatMap((one) => one.buttons || []).map(choice));
    latest = nodes[0];
    scroll();
  }

  return {
    node,
    scroll,
    add(exchange) {
      said.setAttribute("aria-live", "polite");
      add(exchange);
    },
    show(exchanges) {
      // A screen reader should say a greeting, but not the whole history on every page of the site.
      said.setAttribute("aria-live", exchanges.length > 1 ? "off" : "polite");
      latest = null;
      said.replaceChildren();
      choices.replaceChildren();
      exchanges.forEach(add);
    },
    showUnsent(messages) {
      unsent.replaceChildren(...messages.map(({ text }) => mine(text)));
      choices.hidden = messages.length > 0;
      scroll();
    },
  };
}
