import { choice, decibels, fader } from './controls.js';
import { html, panel } from './dom.js';
import { pads } from './pads.js';
import { Plan } from './plan.js';

/** @param {import('./link.js').Link} link */
export function roomView(link) {
  const surface = choice(link, '/walker/1/surface', []);
  const shoe = choice(link, '/walker/1/shoe', []);
  const scene = choice(link, '/soundscape/scene', []);
  const reverb = choice(link, '/reverb/room', []);
  link.onView('/page/room', (/** @type {import('./views.js').Room} */ { names }) => {
    surface.offer(names.surface);
    shoe.offer(names.shoe);
    scene.offer(['none', ...names.soundscape]);
    reverb.offer(['none', ...names.room]);
  });

  const freeze = html(
    'button',
    { class: 'freeze', click: () => link.send('/ice/freeze') },
    'Freeze the pond',
  );
  freeze.hidden = true;
  link.on(/^\/event\/ice\//, (_, address) => (freeze.hidden = address.endsWith('frozen')));

  /**
   * @param {string} title
   * @param {string} address
   * @param {string[]} names
   */
  const modes = (title, address, names) => panel(title, choice(link, address, names).element);
  const gain = decibels(-40, 12);
  const delay = {
    low: 0,
    high: 0.5,
    step: 0.005,
    format: (/** @type {number} */ s) => `${Math.round(1000 * s)} ms`,
  };
  const levels = html(
    'div',
    { class: 'levels' },
    fader(link, '/master/gain', 'Master', gain),
    fader(link, '/footsteps/gain', 'Steps', gain),
    fader(link, '/soundscape/gain', 'Scene', gain),
    fader(link, '/distractor/gain', 'Distractor', gain),
    fader(link, '/reverb/gain', 'Reverb', gain),
    fader(link, '/footsteps/delay', 'Delay', delay),
  );
  const pick = choice(link, '/soundscape/scene', ['coherent', 'incoherent']);
  return html(
    'div',
    { class: 'split' },
    html(
      'div',
      { class: 'stage' },
      new Plan(link).element,
      freeze,
      pads(link),
      panel('Levels', levels),
    ),
    html(
      'div',
      { class: 'column' },
      panel('Surface', surface.element),
      panel('Shoe', shoe.element),
      html(
        'div',
        { class: 'pair' },
        modes('Footsteps', '/footsteps/mode', ['static', 'coherent', 'incoherent']),
        modes('Distractor', '/distractor/mode', ['off', 'static', 'dynamic']),
      ),
      panel('Scene', scene.element),
      html(
        'div',
        { class: 'pair' },
        modes('Soundscape', '/soundscape/mode', ['static', 'dynamic', 'interactive']),
        panel('Scene for this surface', pick.element),
      ),
      panel('Reverb', reverb.element),
    ),
  );
}
