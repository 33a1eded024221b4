import { designView } from './design_view.js';
import { html, notify, set } from './dom.js';
import { experimentView } from './experiment_view.js';
import { Link } from './link.js';
import { listenButton } from './listen.js';
import { roomView } from './room_view.js';
import { signalsView } from './signals_view.js';
import { faultBanner } from './status.js';

const link = new Link();
link.greet(() => {
  link.send('/subscribe');
  link.send('/page/describe');
});
link.on('/error', ([address, reason]) => notify(`${address}: ${reason}`));

function muteButton() {
  let muted = false;
  const button = html(
    'button',
    { class: 'mute', click: () => link.send('/master/mute', muted ? 0 : 1) },
    'Mute',
  );
  link.watch('/master/mute', ([value]) => {
    muted = value === 1;
    set(button, { 'aria-pressed': muted }).textContent = muted ? 'Muted' : 'Mute';
  });
  return button;
}

const views = Object.entries({
  Room: roomView,
  Signals: signalsView,
  Design: designView,
  Experiment: experimentView,
}).map(([name, make]) => {
  const hash = `#${name.toLowerCase()}`;
  return { hash, tab: html('a', { href: hash }, name), element: make(link) };
});
const main = html('main');

function showView() {
  const shown = views.find(({ hash }) => hash === location.hash) ?? views[0];
  for (const { tab } of views) set(tab, { 'aria-current': tab === shown.tab });
  main.replaceChildren(shown.element);
}
addEventListener('hashchange', showView);
showView();

const tabs = html('nav', {}, ...views.map(({ tab }) => tab));
document.body.prepend(
  html('header', {}, html('h1', {}, 'Footfall'), tabs, listenButton(link), muteButton()),
  faultBanner(link),
  main,
);
