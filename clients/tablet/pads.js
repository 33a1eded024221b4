import { html, set, spoken } from './dom.js';

/**
 * Two pads to step on by hand. The lower the touch, the harder the step.
 * @param {import('./link.js').Link} link
 */
export function pads(link) {
  /** @param {string} foot */
  const pad = (foot) => {
    const element = html(
      'button',
      { class: `pad ${foot}` },
      `${spoken(foot)} foot`,
      html('small', {}, 'lower is harder'),
    );
    const lift = () => link.send(`/walker/1/${foot}/up`);
    return set(element, {
      pointerdown: (event) => {
        const { top, height } = element.getBoundingClientRect();
        element.setPointerCapture(event.pointerId);
        link.send(`/walker/1/${foot}/down`, 0.4 + (0.6 * (event.clientY - top)) / height);
      },
      pointerup: lift,
      pointercancel: lift,
      // A click with no pointer behind it is a key's.
      click: (event) =>
        event.detail === 0 && !event.pointerType && link.send(`/walker/1/${foot}/step`),
      contextmenu: (event) => event.preventDefault(),
    });
  };

  let walking = false;
  const walk = html(
    'button',
    { click: () => link.send('/walker/1/walk', walking ? 0 : 100) },
    'Walk',
  );
  link.watch('/walker/1/walk', ([cadence]) =>
    set(walk, { 'aria-pressed': (walking = Number(cadence) > 0) }),
  );
  return html('div', { class: 'pads' }, pad('left'), walk, pad('right'));
}
