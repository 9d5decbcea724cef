// Conveniences only: every page works without this script.
"use strict";

const REFRESH_SECONDS = 60;
const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function toggleStep(opener) {
  const opening = opener.getAttribute("aria-expanded") !== "true";
  for (const other of all("#steps [aria-controls]")) {
    const shown = opening && other === opener;
    const form = document.getElementById(other.getAttribute("aria-controls"));
    other.setAttribute("aria-expanded", shown);
    form.hidden = !shown;
    if (shown) one(".field :is(input, select, textarea)", form).focus();
  }
}

// The focus stays on the same link or button, wherever its row has moved.
function renew(part, fresh) {
  const aim = (control) => control.href ?? control.form?.action;
  const focused = part.contains(document.activeElement) && aim(document.activeElement);
  part.replaceChildren(...fresh.childNodes);
  if (focused) all("a, button", part).find((control) => aim(control) === focused)?.focus({ preventScroll: true });
}

// A list that stays open all day must show new tickets, and must say so when it no longer can.
async function refresh() {
  if (document.hidden) return;
  try {
    const response = await fetch(location.href);
    if (response.redirected) return location.reload();
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const part of all("[data-live]")) renew(part, fresh.getElementById(part.id));
  } catch {
    if (one("#stale")) return;
    const text = "Nincs kapcsolat a kiszolgálóval: ez a lista elavult lehet.";
    one("#alerts").append(Object.assign(document.createElement("p"), { id: "stale", className: "notice bad", textContent: text }));
  }
}

async function listedDetails(customer_id) {
  const response = await fetch(`/desk/subscriber/listed?${new URLSearchParams({ customer_id })}`);
  const { name, address, phone, email } = (await response.json()) ?? {};
  return { name, address, contact: phone, email };
}

// The server does the same with a form that comes before this has finished.
async function fillFromList({ elements }) {
  const typed = elements.customer_id.value;
  const [former, listed] = await Promise.all([elements.was_customer_id.value, typed].map(listedDetails));
  if (typed !== elements.customer_id.value) return;
  for (const [name, value] of Object.entries(listed)) {
    if (["", former[name]].includes(elements[name].value)) elements[name].value = value ?? "";
  }
  elements.was_customer_id.value = typed;
  one("#filled").hidden = !listed.name;
}

document.addEventListener("click", (event) => {
  const opener = event.target.closest("#steps [aria-controls]");
  if (opener) {
    event.preventDefault();
    toggleStep(opener);
  }
  const usual = event.target.closest("[data-cause]");
  if (usual) for (const name of ["cause", "note"]) usual.form.elements[name].value = usual.dataset[name];
  const question = event.target.closest("[data-confirm]")?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
  if (event.target.closest("[data-print]")) print();
  if (event.target.matches("input[readonly]")) event.target.select();
});

document.addEventListener("change", ({ target }) => {
  if (target.form?.matches("[data-submit-on-change]")) target.form.submit();
  if (target.matches("[data-all]")) for (const box of all("tbody [type=checkbox]", target.form)) box.checked = target.checked;
  if (target.matches("[data-largest]")) {
    const sizes = [...target.files].map((file) => file.size);
    const tooLarge = Math.max(...sizes) > target.dataset.largest || sizes.reduce((a, b) => a + b, 0) > target.dataset.together;
    target.setCustomValidity(tooLarge ? "Ez a fájl túl nagy." : "");
  }
  if (target.matches("#report [name=customer_id]")) fillFromList(target.form);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.matches("input, textarea, select") && one("[type=search]")) {
    event.preventDefault();
    one("[type=search]").select();
  }
  if (event.key === " " && event.target.matches("a[role=button]")) {
    event.preventDefault();
    event.target.click();
  }
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target.matches("#steps *, #report *")) {
    event.target.form?.requestSubmit();
  }
});

if (one("[data-refresh]")) {
  setInterval(refresh, REFRESH_SECONDS * 1000);
  document.addEventListener("visibilitychange", refresh);
}
one(".side [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
(one("[aria-invalid]") ?? one("[role=alert]"))?.focus();

const address = new URL(location);
if (address.searchParams.has("done")) {
  address.searchParams.delete("done");
  history.replaceState(null, "", address);
}
