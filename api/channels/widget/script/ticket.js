// The ticket card, and saving or printing it.

function ticketCard(number, text, page) {
  const link = page && !text.includes(page) && `Az ügy oldala: ${address(`.${page}`)}`;
  const lines = [config.name, `Az ügy száma: ${number}`, text, link, config.phone && `Ügyfélszolgálat: ${config.phone}`];
  const receipt = lines.filter(Boolean).join("\n\n");
  const card = element(
    "div",
    { class: "ticket", role: "group", "aria-label": `Visszaigazolás: ${number}` },
    element("p", { class: "number" }, element("span", {}, "Az ügy száma "), element("strong", {}, number)),
    element("p", { class: "text" }, ...linked(text)),
    element(
      "div",
      { class: "choices" },
      page && linkToUs("choice", page, "Az ügy oldala"),
      button("choice", () => saveReceipt(number, receipt), "Mentés"),
      button("choice", () => printReceipt(card, number, receipt), "Nyomtatás"),
    ),
  );
  return card;
}

function saveReceipt(number, receipt) {
  // The byte order mark makes Windows and Android viewers read the accents correctly.
  const file = new Blob(["\ufeff", receipt.replace(/\n/g, "\r\n")], { type: "text/plain;charset=utf-8" });
  const href = URL.createObjectURL(file);
  element("a", { href, download: `${number}.txt` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// In a frame of its own, so that the provider's page is not printed with it.
function printReceipt(card, number, receipt) {
  card.querySelector("iframe")?.remove();
  const frame = element("iframe", { class: "spoken", title: number, tabindex: "-1", "aria-hidden": "true" });
  card.append(frame);
  const paper = frame.contentDocument;
  paper.title = number;
  paper.body.textContent = receipt;
  Object.assign(paper.body.style, { font: "12pt/1.5 sans-serif", whiteSpace: "pre-wrap", margin: "1cm" });
  frame.contentWindow.print();
}
