import { choice, slider } from './controls.js';
import { html, notify, panel, set, spoken } from './dom.js';
import { pads } from './pads.js';

/** @typedef {import('./link.js').Link} Link */
/** @typedef {import('./views.js').Parameter} Parameter */

const WHOLE = 'whole surface';

/** @param {number} value */
const format = (value) => String(Number(value.toPrecision(3)));

/**
 * The part of a parameter's range that a designer will want under a finger.
 * @param {Parameter} parameter
 * @returns {import('./controls.js').Scale}
 */
function scaleOf({ path, values, low, high }) {
  if (low > 0 && high / low > 50) return { low, high, step: 0.01, format, logarithmic: true };
  const usual = Math.max(...values, path.endsWith('_s') ? 0.025 : 0.5);
  if (low === 0) high = Math.min(high, 4 * usual);
  if (path.endsWith('gain_db'))
    [low, high] = [
      Math.max(low, Math.min(...values) - 30),
      Math.min(high, Math.max(...values) + 30),
    ];
  return { low, high, step: (high - low) / 400, format };
}

/** @param {string} path Such as "stones/filters/1/hz". */
function labelOf(path) {
  const [, ...rest] = path.split('/');
  if (rest[0] === 'modes') return `Mode ${rest[1]} ${['Hz', 'decay', 'dB'][Number(rest[2]) - 1]}`;
  const words = (rest.length > 0 ? rest : [path]).join(' ').replace('filters', 'filter');
  return spoken(
    words
      .replace(/_m_per_s$/, ', m/s')
      .replace(/_per_s$/, ' a second')
      .replace(/_(s|oct|kg)$/, ', $1')
      .replace(/_db$/, ', dB')
      .replace(/[_ ]hz$/, ', Hz'),
  );
}

/** @param {Link} link */
export function designView(link) {
  const surfaces = choice(link, '/walker/1/surface', []);
  const layers = html('div', { class: 'choice' });
  const sliders = html('div');
  /** @type {Map<string, (values: number[]) => void>} */
  const shown = new Map();
  let surface = '';
  let layer = '';

  /** @param {Parameter} parameter */
  const slidersFor = (parameter) => {
    const address = `/surface/${surface}/${parameter.path}`;
    const isRange = parameter.values.length > 1;
    const ends = parameter.values.map((_, end) =>
      slider(
        labelOf(parameter.path) + (isRange ? [' (low)', ' (high)'][end] : ''),
        scaleOf(parameter),
        (value) => {
          // One end pushes the other before it.
          const push = end === 0 ? Math.max : Math.min;
          link.send(
            address,
            ...parameter.values.map((held, index) => (index === end ? value : push(held, value))),
          );
        },
      ),
    );
    /** @param {number[]} values */
    const show = (values) =>
      ends.forEach((end, index) =>
        end.show((parameter.values[index] = values[index] ?? values[0])),
      );
    show(parameter.values);
    shown.set(address, show);
    return ends.map(({ element }) => element);
  };

  /** @param {Parameter[]} parameters */
  const draw = (parameters) => {
    /** @param {Parameter} parameter */
    const layerOf = ({ path }) => (path.includes('/') ? path.split('/')[0] : WHOLE);
    const names = [...new Set(parameters.map(layerOf))];
    if (!names.includes(layer)) layer = names.find((name) => name !== WHOLE) ?? WHOLE;
    /** @param {string} name */
    const open = (name) => {
      layer = name;
      link.send('/page/parameters', surface);
    };
    layers.replaceChildren(
      ...names.map((name) =>
        html('button', { 'aria-pressed': name === layer, click: () => open(name) }, spoken(name)),
      ),
    );
    shown.clear();
    const own = parameters.filter((parameter) => layerOf(parameter) === layer);
    /** @param {Parameter} parameter */
    const rank = ({ path }) => (path === `${layer}/gain_db` ? 0 : path.includes('/modes/') ? 2 : 1);
    sliders.replaceChildren(...own.sort((a, b) => rank(a) - rank(b)).flatMap(slidersFor));
  };

  link.onView('/page/room', (room) => surfaces.offer(room.names.surface));
  link.on('/walker/1/surface', ([name]) => link.send('/page/parameters', (surface = String(name))));
  link.onView('/page/parameters', (view) => view.surface === surface && draw(view.parameters));
  link.on(/^\/surface\//, (values, address) => shown.get(address)?.(values.map(Number)));
  link.on('/page/saved', ([name]) => {
    notify(`Saved as ${name}.`);
    link.send('/walker/1/surface', String(name));
  });

  const name = html('input', {
    required: true,
    maxlength: 64,
    placeholder: 'A new name',
    'aria-label': 'New name',
  });
  const save = set(
    html('form', { class: 'row' }, name, html('button', { class: 'primary' }, 'Save')),
    {
      submit: (event) => {
        event.preventDefault();
        link.send('/page/save', surface, name.value);
      },
    },
  );
  return html(
    'div',
    { class: 'split' },
    html(
      'div',
      { class: 'column' },
      panel('Surface', surfaces.element),
      panel('Try it', pads(link)),
      panel('Keep it', save),
    ),
    html(
      'div',
      { class: 'column wide-labels' },
      panel('Layer', layers),
      panel('Parameters', sliders),
    ),
  );
}
