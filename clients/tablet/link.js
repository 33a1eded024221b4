import { decode, encode } from './osc.js';

/** @typedef {import('./osc.js').Argument} Argument */
/** @typedef {(args: Argument[], address: string) => void} Handler */

const HEARTBEAT_MS = 700;
const SILENCE_MS = 3000;

/** The WebSocket to the daemon. It notices when that has gone, and finds it again. */
export class Link {
  /** @type {WebSocket | undefined} */
  #socket;
  #url;
  #heardAt = 0;
  /** @type {{ matches: (address: string) => boolean, handler: Handler }[]} */
  #listeners = [];
  /** @type {(() => void)[]} */
  #greetings = [];

  /** @param {string} query */
  constructor(query = '') {
    const token = new URLSearchParams(location.search).get('token');
    const parts = [query, token && `token=${encodeURIComponent(token)}`].filter(Boolean);
    this.#url = `ws://${location.host}/?${parts.join('&')}`;
    this.#connect();
    setInterval(() => this.#beat(), HEARTBEAT_MS);
  }

  get connected() {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  /**
   * Nothing is kept for later: a step or a change that came seconds late would do harm.
   * @param {string} address
   * @param {(number | string)[]} args
   */
  send(address, ...args) {
    if (this.connected) this.#socket?.send(encode(address, args));
  }

  /**
   * @param {string | RegExp} wanted
   * @param {Handler} handler
   */
  on(wanted, handler) {
    /** @param {string} address */
    const matches = (address) =>
      typeof wanted === 'string' ? address === wanted : wanted.test(address);
    this.#listeners.push({ matches, handler });
  }

  /**
   * For a message whose one argument is JSON.
   * @param {string} address
   * @param {(view: any) => void} handler
   */
  onView(address, handler) {
    this.on(address, ([text]) => handler(JSON.parse(String(text))));
  }

  /**
   * Runs now if it is connected, and each time it connects.
   * @param {() => void} greeting
   */
  greet(greeting) {
    this.#greetings.push(greeting);
    if (this.connected) greeting();
  }

  /**
   * Keeps up with a parameter, whoever changes it.
   * @param {string} address
   * @param {Handler} handler
   */
  watch(address, handler) {
    this.on(address, handler);
    this.greet(() => this.send(address));
  }

  #connect() {
    const socket = (this.#socket = new WebSocket(this.#url));
    this.#heardAt = performance.now();
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => {
      document.body.dataset.link = 'up';
      for (const greeting of this.#greetings) greeting();
    };
    socket.onclose = () => (document.body.dataset.link = 'down');
    socket.onmessage = ({ data }) => {
      this.#heardAt = performance.now();
      for (const { address, args } of decode(data)) {
        for (const { matches, handler } of this.#listeners) {
          if (matches(address)) handler(args, address);
        }
      }
    };
  }

  #beat() {
    const socket = this.#socket;
    if (!socket) return;
    // A Wi-Fi link that has dropped looks open for minutes.
    const silent = performance.now() - this.#heardAt > SILENCE_MS;
    if (!silent && socket.readyState < WebSocket.CLOSING) return this.send('/ping');
    socket.onopen = socket.onclose = socket.onmessage = null;
    socket.close();
    document.body.dataset.link = 'down';
    this.#connect();
  }
}
