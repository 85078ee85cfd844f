// How the page talks to the box.
const STORAGE_KEY = 'hearth.authorization';
const CALL_TIMEOUT_MS = 20_000;
const RETRY_MS = 2000;

/** The QR code puts the credentials in the fragment, which a browser never sends or passes on. */
function takeCredentialsFromAddress() {
  if (!location.hash.includes(':')) return;
  const bytes = new TextEncoder().encode(decodeURIComponent(location.hash.slice(1)));
  localStorage.setItem(STORAGE_KEY, `Basic ${btoa(String.fromCharCode(...bytes))}`);
  history.replaceState(null, '', location.pathname);
}

/** At any other path the browser has asked for the password, and sends it by itself. */
const isPaired = location.pathname === '/remote';
if (isPaired) takeCredentialsFromAddress();

export async function request(path, options) {
  const authorization = isPaired && localStorage.getItem(STORAGE_KEY);
  const access = isPaired && { credentials: 'omit', headers: authorization ? { authorization } : {} };
  // A relative URL would be refused on a page whose address holds a password.
  const response = await fetch(location.origin + path, { ...options, ...access });
  if (response.status === 401 && isPaired) {
    localStorage.removeItem(STORAGE_KEY);
    location.replace('/remote/');
  }
  if (!response.ok) throw new Error(await response.text());
  return response;
}

class BoxError extends Error {
  constructor(method, { code, message, data }) {
    super(data?.message ?? `${method}: ${message}`);
    this.isInvalid = code === -32602;
  }
}

export async function call(method, params, timeoutMs = CALL_TIMEOUT_MS) {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
  const response = await request('/jsonrpc', {
    method: 'POST',
    body,
    signal: AbortSignal.timeout(timeoutMs),
  });
  const { result, error } = await response.json();
  if (error) throw new BoxError(method, error);
  return result;
}

/**
 * Runs `ask(signal)` again and again while `isWanted()`, which is checked whenever the page or a view of it
 * is shown or hidden. The box holds each answer back until there is news.
 */
export async function keepAsking(isWanted, ask, onError) {
  let asking;
  let wake;
  for (const type of ['visibilitychange', 'viewchange'])
    document.addEventListener(type, () => (isWanted() ? wake?.() : asking?.abort()));
  for (;;) {
    if (!isWanted()) await new Promise((resolve) => (wake = resolve));
    asking = new AbortController();
    try {
      await ask(asking.signal);
    } catch (error) {
      if (asking.signal.aborted) continue;
      onError(error);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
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
    return this.#last;
  }

  /** Dropped while the box is behind, so that a list stops scrolling when the key is let go. */
  repeat(method, params) {
    return this.#waiting === 0 ? this.send(method, params) : undefined;
  }
}
