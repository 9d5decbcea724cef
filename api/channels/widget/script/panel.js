// The frame around the conversation: a dialog behind a launcher, or a part of the page.

function createPanel({ inline, log, composer, onOpen, onRetry, onRestart }) {
  const link = (href, text) => element("a", { href, target: "_blank", rel: "noopener" }, text, spoken(" (új lapon)"));
  const office = element("p", { class: "office", hidden: "" });
  const present = element("p", {}, config.machine);
  const unread = element("span", { class: "unread", hidden: "" }, "új üzenet");
  const status = element("p", { role: "status" });
  const remedies = element(
    "div",
    { class: "choices", hidden: "" },
    button("choice", thenFocus(onRetry), "Újrapróbálom"),
    config.phone && element("a", { href: dial(config.phone) }, `Telefon: ${config.phone}`),
  );
  const restart = button("link", () => askToRestart(true), "Új beszélgetés");
  const stay = button("choice", () => askToRestart(false), "Mégsem");
  const restartNow = thenFocus(() => {
    askToRestart(false);
    onRestart();
  });
  const question = element(
    "div",
    { class: "trouble", role: "group", "aria-labelledby": "question", hidden: "" },
    element("p", { id: "question" }, config.startOver),
    element("div", { class: "choices" }, button("choice", restartNow, "Újat kezdek"), stay),
  );
  const trouble = element("div", {}, status, remedies);
  const onerror = (event) => event.target.remove(); // the site's own policy may forbid our pictures
  const panel = element(
    inline ? "section" : "dialog",
    { class: "chat", "aria-label": `${config.name} – ügyfélszolgálati csevegés` },
    element(
      "div",
      { class: "head" },
      config.logo && !inline && element("img", { class: "logo", src: address("widget/logo"), alt: "", onerror }),
      element("div", {}, element("h2", {}, config.name), present),
      !inline && button("close", close, icon("close"), spoken("Bezárás")),
    ),
    office,
    log.node,
    trouble,
    question,
    composer.node,
    element("div", { class: "foot" }, link(address(config.privacy), "Adatkezelési tájékoztató"), restart),
  );
  const launcher = !inline && button("launcher", () => open(true), icon("chat"), "Írjon nekünk", unread);
  const node = element("div", { class: inline ? "widget inline" : "widget", lang: "hu" }, launcher, panel);
  const fullScreen = matchMedia("(max-width: 480px), (max-height: 480px)"); // as in widget.css

  function thenFocus(act) {
    return () => {
      act();
      composer.focus();
    };
  }

  function askToRestart(asking) {
    question.hidden = !asking;
    (asking ? stay : restart).focus();
  }

  function open(byVisitor) {
    if (inline) {
      if (byVisitor) panel.scrollIntoView({ block: "nearest" });
    } else if (!panel.open) {
      // Where it covers the page it is modal, so that the focus cannot wander behind it.
      if (fullScreen.matches) panel.showModal();
      else panel.open = true;
      launcher.hidden = unread.hidden = true;
      keptOpen.write(true);
      log.scroll();
    }
    composer.fit();
    if (byVisitor) focus();
    onOpen();
  }

  function reopen(byVisitor) {
    if (!panel.open) return;
    panel.close();
    open(byVisitor);
    if (byVisitor) log.node.scrollTop = log.node.scrollHeight;
  }

  // On a touch screen the keyboard would cover the reply before it is read.
  function focus() {
    if (matchMedia("(pointer: coarse)").matches) log.node.focus({ preventScroll: true });
    else composer.focus();
  }

  function close() {
    panel.close();
    launcher.hidden = false;
    launcher.focus();
    keptOpen.write(false);
  }

  // A phone's keyboard shrinks only the visual viewport, and would cover the message box.
  function fitViewport() {
    const { height, offsetTop, scale } = visualViewport;
    node.style.setProperty("--height", scale === 1 ? `${height}px` : "100%");
    node.style.setProperty("--top", scale === 1 ? `${offsetTop}px` : "0");
  }

  if (!inline) {
    panel.addEventListener("cancel", close);
    panel.addEventListener("keydown", (event) => event.key === "Escape" && close());
    for (const type of ["resize", "scroll"]) window.visualViewport?.addEventListener(type, fitViewport);
    fullScreen.addEventListener("change", () => reopen(true));
  }
  // The host's keyboard shortcuts cannot tell that the visitor is typing in here.
  for (const type of ["keydown", "keypress", "keyup"]) node.addEventListener(type, (event) => event.stopPropagation());

  return {
    node,
    open,
    reopen,
    focus,
    isOpen: () => inline || panel.open,
    showPresent: (who) => (present.textContent = who || config.machine),
    callAttention: () => (unread.hidden = inline || panel.open),
    showOffice(notice) {
      office.textContent = notice.text;
      office.classList.toggle("open", notice.open);
      office.hidden = false;
    },
    tell(text, withRemedies) {
      if (status.textContent !== text) status.textContent = text; // a screen reader would repeat it at every retry
      remedies.hidden = !withRemedies;
      trouble.className = text ? "trouble" : "";
      log.scroll();
    },
  };
}
