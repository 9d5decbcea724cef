// Building elements. Nothing is ever parsed as HTML, so text stays text and Trusted Types have nothing to refuse.

function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children.filter(Boolean));
  return node;
}

const button = (kind, onclick, ...children) => element("button", { type: "button", class: kind, onclick }, ...children);

const ICONS = {
  chat: "M4 5h16v11H10l-4 4v-4H4z",
  clip: "M20 11l-8 8a5 5 0 0 1-7-7l8-8a3.4 3.4 0 0 1 5 5l-8 8a1.7 1.7 0 0 1-2.5-2.5L15 7",
  close: "M6 6l12 12M18 6L6 18",
  send: "M12 19V5M6 11l6-6 6 6",
};

function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[name]);
  svg.append(path);
  return svg;
}

const spoken = (text) => element("span", { class: "spoken" }, text);

function linked(text) {
  const pieces = [];
  let end = 0;
  for (const match of text.matchAll(new RegExp(config.links, "g"))) {
    const [whole, before, mail, phone, site] = match;
    const target = site
      ? { href: /^https?:/.test(site) ? site : `https://${site}`, target: "_blank", rel: "noopener noreferrer" }
      : { href: mail ? `mailto:${mail}` : dial(phone) };
    pieces.push(text.slice(end, match.index + before.length), element("a", target, mail || phone || site));
    end = match.index + whole.length;
  }
  return [...pieces, text.slice(end)];
}

const linkToUs = (kind, path, text) =>
  element("a", { class: kind, href: address(`.${path}`), target: "_blank", rel: "noopener noreferrer" }, text, spoken(" (új lapon)"));

const dial = (phone) => `tel:${phone.replace(/[^+\d]/g, "")}`;

function addStyles(root) {
  if (!root.adoptedStyleSheets) return root.append(element("style", {}, config.css));
  const sheet = new CSSStyleSheet(); // unlike <style>, this needs no exception in the host's style-src
  sheet.replaceSync(config.css);
  root.adoptedStyleSheets = [sheet];
}
