// The server, and the little that the browser keeps.

const script = document.currentScript;
const address = (path) => new URL(path, script.src).href;
const TIMEOUT = 20000;
const UPLOAD_TIMEOUT = 300000;
const LISTENING_TIMEOUT = 40000;

async function call(name, body, options, abort = new AbortController(), timeout = TIMEOUT) {
  const timer = setTimeout(() => abort.abort(), timeout);
  try {
    const response = await fetch(address(`widget/${name}`), {
      method: "POST",
      ...(body instanceof FormData ? { body } : { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) }),
      credentials: "omit",
      signal: abort.signal,
      ...options,
    });
    if (response.ok) return await response.json();
    const wait = 1000 * response.headers.get("Retry-After");
    const { detail } = await response.json().catch(() => ({}));
    throw Object.assign(new Error(`Ügyelet: HTTP ${response.status}`), { status: response.status, wait, detail });
  } finally {
    clearTimeout(timer);
  }
}

function upload(token, { id, files }) {
  const form = new FormData();
  for (const [name, value] of [["token", token], ["id", id], ...files.map((file) => ["file", file])]) form.append(name, value);
  return call("files", form, {}, undefined, UPLOAD_TIMEOUT);
}

// Where storage is blocked, the chat still works until the page is left.
function kept(storage, name) {
  const key = `ugyelet ${name} ${address(".")}`;
  return {
    read() {
      try {
        return JSON.parse(window[storage].getItem(key));
      } catch {
        return null;
      }
    },
    write(value) {
      try {
        if (value) window[storage].setItem(key, JSON.stringify(value));
        else window[storage].removeItem(key);
      } catch {}
    },
  };
}

// A window keeps to its own conversation. One that has none takes up the browser's latest.
const [ownToken, latestToken] = [kept("sessionStorage", "token"), kept("localStorage", "token")];
const keptToken = {
  read: () => ownToken.read() || latestToken.read(),
  write: (token) => [ownToken, latestToken].forEach((place) => place.write(token)),
  drop: (token) => [ownToken, latestToken].forEach((place) => place.read() === token && place.write(null)),
};
const keptDraft = kept("sessionStorage", "draft");
const keptUnsent = kept("sessionStorage", "unsent");
const keptOpen = kept("sessionStorage", "open");
