// The message box, with the keyboard that suits the question.

function createComposer(onSend, onFiles) {
  const draft = keptDraft.read();
  let typedAt = draft?.typedAt || 0;
  const box = element("textarea", {
    rows: "1",
    "aria-label": "Az Ön üzenete",
    enterkeyhint: "send",
    oninput: changed,
    onkeydown(event) {
      if (event.key === "Enter" && !event.shiftKey && !event.isComposing) submit(event);
    },
  });
  // A phone's number pad has no letters, and "nem tudom" is an answer too.
  const letters = button("choice letters", useLetters, "ABC", spoken(" – váltás betűkre"));
  const send = element("button", { class: "send" }, icon("send"), spoken("Küldés"));

  const picker = element("input", { type: "file", multiple: "", accept: config.files.picked, hidden: "", onchange: picked });
  const attach = button("attach", () => picker.click(), icon("clip"), spoken("Fájl csatolása"));
  attach.title = config.files.limits;

  function picked() {
    const files = [...picker.files];
    picker.value = "";
    if (files.length) onFiles(files);
  }

  function changed() {
    typedAt = Date.now();
    keptDraft.write(box.value && { text: box.value, typedAt });
    fit();
  }

  function fit() {
    box.style.height = "";
    if (box.value && box.scrollHeight) box.style.height = `${box.scrollHeight + 2}px`;
  }

  function write(text) {
    box.value = text;
    changed();
  }

  function submit(event) {
    event.preventDefault();
    const text = box.value.trim();
    // The bot refuses an over-long message; it stays here to be shortened.
    if ([...text].length <= config.maxLength) write("");
    if (text) onSend(text);
    box.focus();
  }

  function ask(field) {
    const keyboard = config.keyboards[field] || config.keyboards[""];
    for (const [name, value] of Object.entries(keyboard)) box.setAttribute(name, value);
    letters.hidden = keyboard.inputmode !== "numeric";
  }

  function useLetters() {
    ask("");
    box.focus();
  }

  ask("");
  box.value = draft?.text || "";
  return {
    node: element("form", { class: "composer", onsubmit: submit }, picker, attach, box, letters, send),
    ask,
    fit,
    focus: () => box.focus({ preventScroll: true }),
    giveBack: (texts) => write([...texts, box.value].filter(Boolean).join("\n")),
    clearIfOlder: (time) => box.value && typedAt <= time && write(""),
  };
}
