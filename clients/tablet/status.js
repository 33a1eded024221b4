import { html } from './dom.js';

/** @typedef {import('./link.js').Link} Link */

/**
 * Hands over each whole answer to `/status`: the arguments of its messages, by the rest of their
 * address. A name such as "fault" may come any number of times.
 * @param {Link} link
 * @param {(all: (name: string) => import('./osc.js').Argument[][]) => void} handler
 */
export function onStatus(link, handler) {
  /** @type {import('./osc.js').Message[]} */
  let heard = [];
  link.greet(() => (heard = []));
  link.on(/^\/status\//, (args, address) => {
    heard.push({ address, args });
    if (address !== '/status/senders') return;
    const whole = heard;
    heard = [];
    handler((name) =>
      whole.filter((each) => each.address === `/status/${name}`).map((each) => each.args),
    );
  });
}

/**
 * The faults that stand, such as a lost sound card or a full disk.
 * @param {Link} link
 */
export function faultBanner(link) {
  const banner = html('div', { class: 'faults', role: 'alert' });
  const ask = () => link.send('/status');
  link.greet(ask);
  link.on(/^\/event\/(fault|mended)$/, ask);
  let shown = '';
  onStatus(link, (all) => {
    const faults = all('fault').map(String);
    // A screen reader reads out an alert each time that it is drawn.
    if (faults.join() === shown) return;
    shown = faults.join();
    banner.replaceChildren(...faults.map((text) => html('p', {}, text)));
  });
  return banner;
}
