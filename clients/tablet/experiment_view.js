import { html, panel, set, spoken, svg } from './dom.js';

/** @typedef {import('./link.js').Link} Link */
/** @typedef {import('./views.js').Progress & import('./views.js').Backstage} Run */

const PHASES = {
  idle: '',
  ready: 'Waiting to begin',
  starting: 'Starting',
  walking: 'Walking',
  asking: 'Answering',
  saving: 'Saving',
  finished: 'Finished',
};

/** @param {string[]} rows */
function qrCode(rows) {
  const dark = rows.flatMap((row, y) =>
    [...row].map((module, x) => (module === '#' ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return svg(
    'svg',
    {
      class: 'code',
      viewBox: `0 0 ${rows.length} ${rows.length}`,
      role: 'img',
      'aria-label': 'QR code',
    },
    svg('path', { d: dark.join('') }),
  );
}

/** @param {Link} link */
function startForm(link) {
  const protocol = html('select', { 'aria-label': 'Protocol' });
  const participant = html('input', {
    required: true,
    maxlength: 64,
    placeholder: 'Participant, such as P07',
    'aria-label': 'Participant',
  });
  link.onView('/page/room', (/** @type {import('./views.js').Room} */ { names }) => {
    const chosen = protocol.value;
    protocol.replaceChildren(
      ...names.experiment.map((name) => html('option', { value: name }, spoken(name))),
    );
    if (chosen) protocol.value = chosen;
  });
  const hint = html(
    'p',
    { class: 'quiet' },
    'An unfinished run of the same participant goes on where it stopped.',
  );
  return set(
    html(
      'form',
      { class: 'stack' },
      protocol,
      participant,
      html('button', { class: 'primary' }, 'Start'),
      hint,
    ),
    {
      submit: (event) => {
        event.preventDefault();
        link.send('/experiment/start', protocol.value, participant.value);
      },
    },
  );
}

/**
 * @param {Link} link
 * @param {Run} run
 */
function progress(link, run) {
  const facts = {
    Protocol: spoken(run.experiment),
    Participant: run.participant,
    Trial: `${run.trial} of ${run.trials}`,
    Condition: run.condition.map(spoken).join(', '),
    Now: [PHASES[run.phase], run.question?.text].filter(Boolean).join(': '),
    'Kept in': run.folder,
  };
  const action = run.stuck
    ? 'Try again'
    : run.phase === 'ready'
      ? 'Begin the trial'
      : run.phase === 'walking' && !run.secondsLeft
        ? 'End the walk'
        : '';
  const next = html(
    'button',
    { class: 'primary', click: () => link.send('/experiment/next', run.turn) },
    action,
  );
  const stop = html(
    'button',
    { click: () => link.send('/experiment/stop') },
    run.phase === 'finished' ? 'Close' : 'Stop, to resume later',
  );
  return [
    html('progress', { max: run.trials, value: run.trial - (run.phase === 'finished' ? 0 : 1) }),
    html(
      'table',
      { class: 'facts' },
      ...Object.entries(facts)
        .filter(([, value]) => value)
        .map(([name, value]) => html('tr', {}, html('th', {}, name), html('td', {}, value))),
    ),
    html('p', { class: 'fault' }, run.fault),
    html('div', { class: 'row' }, stop, ...(action ? [next] : [])),
  ];
}

/** @param {Link} link */
export function experimentView(link) {
  const form = startForm(link);
  const current = html('div', { class: 'stack' });
  link.onView('/page/experiment', (/** @type {Run} */ run) => {
    current.replaceChildren(...(run.phase === 'idle' ? [form] : progress(link, run)));
  });

  const invitation = html('div', { class: 'stack centred' });
  link.onView(
    '/page/room',
    (/** @type {import('./views.js').Room} */ { invitation: { url, code } }) => {
      invitation.replaceChildren(
        qrCode(code),
        html(
          'p',
          { class: 'quiet' },
          'Scan this with the participant’s tablet. It shows the questions, and nothing of the condition.',
        ),
        html('a', { href: url, target: '_blank' }, 'Open it here'),
      );
    },
  );
  return html(
    'div',
    { class: 'split' },
    html('div', { class: 'column' }, panel('Run', current)),
    html('div', { class: 'column' }, panel('The participant’s page', invitation)),
  );
}
