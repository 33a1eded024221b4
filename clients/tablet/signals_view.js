import { decibels, fader, meterShare } from './controls.js';
import { html, notify, panel, set, svg } from './dom.js';
import { onStatus } from './status.js';

/** @typedef {import('./link.js').Link} Link */

const TRACE_POINTS = 400; // Eight seconds.

/** @param {Link} link */
function forceTraces(link) {
  const lines = ['left', 'right'].map((foot) => svg('polyline', { class: foot }));
  const histories = lines.map(() => new Array(TRACE_POINTS).fill(0));
  const rules = [0, 0.7].map((force) =>
    svg('path', { class: 'rule', d: `M0 ${-force}H${TRACE_POINTS}` }),
  );
  const chart = svg(
    'svg',
    { class: 'traces', viewBox: `0 -1.3 ${TRACE_POINTS} 1.35`, preserveAspectRatio: 'none' },
    ...rules,
    ...lines,
  );
  link.on('/page/forces', (forces) => {
    histories.forEach((history, foot) => {
      history.push(-Number(forces[foot]));
      history.shift();
      if (chart.isConnected)
        set(lines[foot], { points: history.map((y, x) => `${x},${y}`).join(' ') });
    });
  });
  const calibrate = () => {
    link.send('/walker/1/calibrate');
    notify('Learning the sensors afresh. Take a few ordinary steps.');
  };
  const key = html(
    'p',
    { class: 'quiet' },
    html('b', { class: 'left' }, 'Left'),
    ' and ',
    html('b', { class: 'right' }, 'right'),
    ', over 8 s. The upper line is an ordinary step.',
  );
  return panel(
    'Ground reaction force',
    chart,
    html('div', { class: 'row' }, key, html('button', { click: calibrate }, 'Calibrate sensors')),
  );
}

/** @param {Link} link */
function health(link) {
  const figures = html('dl', { class: 'figures' });
  const senders = html('table');
  onStatus(link, (all) => {
    /** @param {string} name */
    const text = (name) => String(all(name)[0] ?? '');
    /** @param {string} name */
    const number = (name) => Number(text(name));
    const shown = {
      Load: `${(100 * number('load')).toFixed(1)}%`,
      Underruns: number('underruns'),
      Level: text('spl')
        ? `${number('spl').toFixed(0)} dB SPL`
        : `${number('level').toFixed(0)} dBFS`,
      Refused: number('refused'),
      Lost: number('lost'),
    };
    figures.replaceChildren(
      ...Object.entries(shown).map(([name, value]) =>
        html('div', {}, html('dt', {}, name), html('dd', {}, String(value))),
      ),
    );
    const conflicts = all('conflict').map(([what, one, other]) =>
      html(
        'tr',
        {},
        html('td', { class: 'fault', colspan: 3 }, `${one} and ${other} are both sending ${what}`),
      ),
    );
    const rows = Array.from({ length: number('senders') }, (_, index) =>
      html(
        'tr',
        {},
        html('td', {}, text(`sender/${index + 1}/name`)),
        html('td', {}, `${Math.round(number(`sender/${index + 1}/rate`))} a second`),
        html('td', { class: 'fault' }, text(`sender/${index + 1}/problem`)),
      ),
    );
    senders.replaceChildren(...conflicts, ...rows);
  });
  setInterval(() => figures.isConnected && link.send('/status'), 500);
  return [panel('Engine', figures), panel('Senders', senders)];
}

/** @param {Link} link */
function speakers(link) {
  const list = html('div');
  /** @type {HTMLMeterElement[]} */
  const meters = [];
  link.onView('/page/room', (/** @type {import('./views.js').Room} */ { channels }) => {
    for (let channel = meters.length + 1; channel <= channels; channel += 1) {
      const meter = html('meter');
      meters.push(meter);
      const test = html(
        'button',
        { click: () => link.send(`/speaker/${channel}/test`) },
        `Test ${channel}`,
      );
      list.append(
        html(
          'div',
          { class: 'strip' },
          test,
          meter,
          fader(link, `/speaker/${channel}/gain`, 'Trim', decibels(-12, 12)),
        ),
      );
    }
    [...list.children].forEach((strip, index) =>
      strip.toggleAttribute('hidden', index >= channels),
    );
  });
  link.on('/page/peaks', (peaks) =>
    meters.forEach((meter, index) => (meter.value = meterShare(peaks[index]))),
  );
  return panel(
    'Speakers',
    list,
    html(
      'p',
      { class: 'quiet' },
      'Trims last for this run. To keep them, put them in the config as trims_db.',
    ),
  );
}

/** @param {Link} link */
export const signalsView = (link) =>
  html(
    'div',
    { class: 'split' },
    html('div', { class: 'column' }, forceTraces(link), ...health(link)),
    html('div', { class: 'column' }, speakers(link)),
  );
