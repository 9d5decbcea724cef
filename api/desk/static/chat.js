// Keeps threads and the calls for a clerk up to date, and rings. Without it, reloading the page does the first.
"use strict";

(() => {
  const followed = all("[data-follow]");
  const title = document.title;
  const toEnd = (part) => (part.scrollTop = part.scrollHeight);

  async function follow(part) {
    if (part.busy) return;
    part.busy = true;
    try {
      const seen = one("[data-version]", part).dataset.version;
      const response = await fetch(`${part.dataset.follow}?${new URLSearchParams({ seen })}`, { signal: AbortSignal.timeout(10000) });
      if (response.redirected) followed.length = 0; // signed out
      if (response.status !== 200 || response.redirected) return;
      const fresh = new DOMParser().parseFromString(await response.text(), "text/html").body;
      if (one("[data-version]", fresh).dataset.version === seen) return;
      const atEnd = part.scrollHeight - part.scrollTop - part.clientHeight < 60;
      part.replaceChildren(...fresh.childNodes);
      if (atEnd) toEnd(part);
      announce();
    } catch {
      // The next tick tries again.
    } finally {
      part.busy = false;
    }
  }

  // Once for each call, however many tabs are open.
  function announce() {
    const calls = all("[data-call]");
    for (const call of calls) call.hidden = call.getAttribute("action") === location.pathname;
    document.title = calls.length ? `(${calls.length}) ${title}` : title;
    const rung = JSON.parse(localStorage.getItem("ugyelet rung") ?? "[]");
    const fresh = calls.filter((call) => !rung.includes(call.dataset.call));
    if (!fresh.length) return;
    localStorage.setItem("ugyelet rung", JSON.stringify([...rung, ...fresh.map((call) => call.dataset.call)].slice(-100)));
    chime();
    if (window.Notification?.permission !== "granted" || document.hasFocus()) return;
    new Notification("Ügyelet", { body: "Egy előfizető válaszra vár.", tag: "ugyelet" }).onclick = () => window.focus();
  }

  function chime() {
    const sound = new AudioContext();
    const volume = new GainNode(sound, { gain: 0.2 });
    volume.connect(sound.destination);
    volume.gain.exponentialRampToValueAtTime(0.001, 0.9);
    [660, 880].forEach((frequency, place) => {
      const tone = new OscillatorNode(sound, { frequency });
      tone.connect(volume);
      tone.start(place * 0.2);
      tone.stop(place * 0.7 + 0.2);
    });
    setTimeout(() => sound.close(), 1500);
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches("[data-canned]")) {
      const box = target.form.elements.text;
      box.value = [box.value.trim(), target.dataset.canned].filter(Boolean).join(" ");
      box.focus();
    }
    if (target.id === "notify") Notification.requestPermission().then(() => (target.hidden = true));
  });

  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("#reply textarea")) return;
    if (event.ctrlKey || event.metaKey || (event.target.form.matches("[data-enter-sends]") && !event.shiftKey)) {
      event.preventDefault();
      event.target.form.requestSubmit();
    }
  });

  if (!followed.length) return;
  for (const buttons of all(".canned")) buttons.hidden = false;
  if (one("#notify")) one("#notify").hidden = window.Notification?.permission !== "default";
  followed.forEach(toEnd);
  announce();
  let ticks = 0;
  new Worker(document.currentScript.src.replace("chat.js", "tick.js")).onmessage = () => {
    ticks++;
    for (const part of followed) {
      if (ticks % part.dataset.every === 0 && (!document.hidden || part.id === "calling")) follow(part);
    }
  };
})();
