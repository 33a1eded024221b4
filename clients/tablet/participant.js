import { html, spoken } from './dom.js';
import { Link } from './link.js';

/** @typedef {import('./views.js').Progress} Progress */

const link = new Link('participant');
const main = html('main', { class: 'sheet' });
document.body.prepend(main);
let countdown = 0;
let shownTurn = '';

/**
 * @param {import('./views.js').Question} question
 * @param {string} turn
 */
function ask({ text, choices, scale, low, high }, turn) {
  let chosen = '';
  // A touch can be put right before it counts.
  const confirm = html(
    'button',
    { class: 'primary', disabled: '', click: () => link.send('/experiment/answer', turn, chosen) },
    'Next',
  );
  const options =
    scale > 0 ? Array.from({ length: scale }, (_, index) => String(index + 1)) : choices;
  const buttons = options.map((option) =>
    html('button', { 'aria-pressed': false, click: () => choose(option) }, spoken(option)),
  );
  /** @param {string} option */
  const choose = (option) => {
    chosen = option;
    confirm.disabled = false;
    buttons.forEach((button, index) =>
      button.setAttribute('aria-pressed', String(options[index] === option)),
    );
  };
  const ends = html('div', { class: 'row quiet' }, html('span', {}, low), html('span', {}, high));
  return [
    html('h1', {}, text),
    html('div', { class: scale > 0 ? 'scale' : 'options' }, ...buttons),
    ends,
    confirm,
  ];
}

/** @param {number} seconds */
function timer(seconds) {
  const end = performance.now() + 1000 * seconds;
  const element = html('p', { class: 'timer' }, String(Math.ceil(seconds)));
  countdown = setInterval(
    () => (element.textContent = String(Math.max(0, Math.ceil((end - performance.now()) / 1000)))),
    200,
  );
  return element;
}

/** @param {Progress} progress */
function contentOf({ phase, turn, stuck, instructions, question, secondsLeft }) {
  /** @param {string} label */
  const next = (label) =>
    html('button', { class: 'primary', click: () => link.send('/experiment/next', turn) }, label);
  /** @param {string} text */
  const heading = (text) => html('h1', {}, text);
  if (stuck) return [heading('Please call the experimenter.')];
  if (question) return ask(question, turn);
  if (phase === 'idle')
    return [heading('Welcome'), html('p', {}, 'The experimenter will start in a moment.')];
  if (phase === 'ready') return [heading('Ready?'), html('p', {}, instructions), next('Begin')];
  if (phase === 'finished') return [heading('That was the last one. Thank you.')];
  if (phase !== 'walking') return [heading('One moment')];
  return [
    heading('Walk'),
    html('p', {}, instructions),
    secondsLeft === undefined ? next('I am ready to answer') : timer(secondsLeft),
  ];
}

link.onView('/page/experiment', (/** @type {Progress} */ progress) => {
  // After a moment without Wi-Fi the same turn comes again, and what was chosen stays chosen.
  if (progress.turn === shownTurn) return;
  shownTurn = progress.turn;
  clearInterval(countdown);
  const running = progress.trials > 0 && progress.phase !== 'finished';
  const count = html(
    'p',
    { class: 'quiet' },
    running ? `Trial ${progress.trial} of ${progress.trials}` : '',
  );
  main.replaceChildren(count, ...contentOf(progress));
});
