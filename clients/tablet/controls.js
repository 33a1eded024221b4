import { html, set, spoken } from './dom.js';

/** @typedef {import('./link.js').Link} Link */

/**
 * Buttons of which one is lit. What is lit is what the daemon says, not what was touched.
 * @param {Link} link
 * @param {string} address
 * @param {string[]} names
 */
export function choice(link, address, names) {
  const element = html('div', { class: 'choice' });
  let current = '';
  /** @param {string[]} offered */
  const offer = (offered) => {
    names = offered;
    const button = (/** @type {string} */ name) =>
      html(
        'button',
        { 'aria-pressed': name === current, click: () => link.send(address, name) },
        spoken(name),
      );
    element.replaceChildren(...names.map(button));
  };
  link.watch(address, ([name]) => {
    current = String(name);
    names.forEach((each, index) =>
      set(element.children[index], { 'aria-pressed': each === current }),
    );
  });
  offer(names);
  return { element, offer };
}

/**
 * @typedef {object} Scale
 * @property {number} low
 * @property {number} high
 * @property {number} step
 * @property {(value: number) => string} format
 * @property {boolean} [logarithmic]
 */

/**
 * @param {number} low
 * @param {number} high
 * @returns {Scale}
 */
export const decibels = (low, high) => ({
  low,
  high,
  step: 0.5,
  format: (db) => `${db > 0 ? '+' : ''}${db.toFixed(1)} dB`,
});

/**
 * @param {string} label
 * @param {Scale} scale
 * @param {(value: number) => void} moved
 */
export function slider(label, scale, moved) {
  const [toPlace, toValue] = scale.logarithmic ? [Math.log, Math.exp] : [Number, Number];
  const readout = html('output');
  const input = html('input', {
    type: 'range',
    min: toPlace(scale.low),
    max: toPlace(scale.high),
    step: scale.step,
    'aria-label': label,
  });
  let held = false;
  /** @param {number} value */
  const show = (value) => {
    readout.textContent = scale.format(value);
    // An echo of where the finger was a moment ago would pull the handle from under it.
    if (!held) input.valueAsNumber = toPlace(value);
  };
  set(input, {
    pointerdown: () => (held = true),
    pointerup: () => (held = false),
    pointercancel: () => (held = false),
    input: () => moved(Math.min(Math.max(toValue(input.valueAsNumber), scale.low), scale.high)),
  });
  return {
    element: html('div', { class: 'slider' }, html('span', {}, label), input, readout),
    show,
  };
}

/**
 * A slider for a parameter.
 * @param {Link} link
 * @param {string} address
 * @param {string} label
 * @param {Scale} scale
 */
export function fader(link, address, label, scale) {
  const { element, show } = slider(label, scale, (value) => link.send(address, value));
  link.watch(address, ([value]) => show(Number(value)));
  return element;
}

/**
 * How full a level meter is, from 0 at -60 dB to 1 at full scale.
 * @param {unknown} peak
 */
export const meterShare = (peak) => Math.max(0, 1 + Math.log10(Number(peak) || 1e-9) / 3);
