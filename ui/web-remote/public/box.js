// How the page talks to the box.
const STORAGE_KEY = 'hearth.authorization';
const CALL_TIMEOUT_MS = 5000;

/** The QR code puts the credentials in the fragment, which a browser never sends or passes on. */
function takeCredentialsFromAddress() {
  if (!location.hash.includes(':')) return;
  const bytes = new TextEncoder().encode(decodeURIComponent(location.hash.slice(1)));
  localStorage.setItem(STORAGE_KEY, `Basic ${btoa(String.fromCharCode(...bytes))}`);
  history.replaceState(null, '', location.pathname);
}

/** At `/` the browser has asked for the password, and sends it by itself. */
const isPaired = location.pathname !== '/';
if (isPaired) takeCredentialsFromAddress();

export async function request(path, options) {
  const authorization = isPaired && localStorage.getItem(STORAGE_KEY);
  const access = isPaired && { credentials: 'omit', headers: authorization ? { authorization } : {} };
  // A relative URL would be refused on a page whose address holds a password.
  const response = await fetch(location.origin + path, { ...options, ...access });
  if (response.status === 401 && isPaired) {
    localStorage.removeItem(STORAGE_KEY);
    location.replace('/');
  }
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function call(method, params) {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
  const response = await request('/jsonrpc', {
    method: 'POST',
    body,
    signal: AbortSignal.timeout(CALL_TIMEOUT_MS),
  });
  const { result, error } = await response.json();
  if (error) throw new Error(`${method}: ${error.message}`);
  return result;
}

/** Sends commands one after another, since two requests at once may overtake each other. */
export class Commands {
  #last = Promise.resolve();
  #waiting = 0;
  #report;

  constructor(report) {
    this.#report = report;
  }

  send(method, params) {
    this.#waiting++;
    this.#last = this.#last
      .then(() => call(method, params))
      .catch(this.#report)
      .finally(() => this.#waiting--);
  }

  /** Dropped while the box is behind, so that a list stops scrolling when the key is let go. */
  repeat(method, params) {
    if (this.#waiting === 0) this.send(method, params);
  }
}
