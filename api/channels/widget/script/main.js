// Puts the widget on the page.

const hosts = () => [...document.querySelectorAll("ugyelet-chat")];

function start() {
  if (hosts().some((host) => host.shadowRoot)) return;
  const findPlace = () => script.dataset.inline && document.querySelector(script.dataset.inline);
  const place = findPlace();
  const log = createLog((text) => {
    panel.focus(); // the pressed button is about to go
    conversation.send(text);
  });
  const composer = createComposer((text) => conversation.send(text, true), (files) => conversation.attach(files));
  const panel = createPanel({
    inline: Boolean(place),
    log,
    composer,
    onOpen: () => conversation.refresh(),
    onRetry: () => conversation.refresh(),
    onRestart: () => conversation.restart(),
  });
  const conversation = createConversation({ log, composer, panel });

  const host = element("ugyelet-chat", place ? { inline: "" } : {});
  const root = host.attachShadow({ mode: "open" });
  addStyles(root);
  root.append(panel.node);

  // Sites that navigate without loading a page swap the body, at times for a copy with a lifeless element of ours.
  function mount() {
    if (host.isConnected || hosts().some((other) => other.shadowRoot)) return;
    for (const copy of hosts()) copy.remove();
    if (place) findPlace()?.replaceChildren(host);
    else document.body?.append(host);
    if (!host.isConnected) return;
    panel.reopen(false); // a dialog that was moved is no longer modal
    log.scroll();
  }
  mount();
  new MutationObserver(mount).observe(document, { childList: true, subtree: true });

  document.addEventListener("click", (event) => {
    const opener = event.target.closest?.("[data-ugyelet]");
    if (!opener || !host.isConnected) return;
    event.preventDefault();
    if (opener.dataset.ugyelet && event.detail < 2) conversation.send(opener.dataset.ugyelet);
    panel.open(true);
  });
  document.addEventListener("visibilitychange", () => document.hidden || conversation.reload());
  window.addEventListener("online", conversation.refresh);
  setInterval(conversation.tick, 5000);

  if (place || keptOpen.read()) panel.open(false);
  else conversation.refresh();
}

// A browser without <dialog> keeps the page as it is, with its links to the plain form.
if (window.HTMLDialogElement) {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
}
