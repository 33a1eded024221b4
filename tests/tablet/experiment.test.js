import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { openTablet } from './browser.js';
import { Daemon } from '../support/daemon.js';

const PARTICIPANT = '=<b>7';
const spoken = (name) => name.replaceAll('_', ' ').replace(/^./, (c) => c.toUpperCase());

test('a shipped experiment runs through the page, across a crash, to its report', async (t) => {
  const daemon = await Daemon.start(t);
  const desk = await openTablet(t, `${daemon.url}#experiment`);
  const start = async () => {
    await desk.getByRole('combobox', { name: 'Protocol' }).selectOption('surface_recognition');
    await desk.getByRole('textbox', { name: 'Participant' }).fill(PARTICIPANT);
    await desk.getByRole('button', { name: 'Start' }).tap();
    await desk.getByRole('cell', { name: PARTICIPANT, exact: true }).waitFor();
  };
  await start();
  const page = await openTablet(
    t,
    await desk.getByRole('link', { name: 'Open it here' }).getAttribute('href'),
  );
  const tap = (name) => page.getByRole('button', { name, exact: true }).dispatchEvent('click');
  const answer = async (question, name) => {
    await page.getByRole('heading', { name: question }).waitFor();
    await tap(name);
    await tap('Next');
  };
  const walk = async (trial) => {
    await page.getByText(`Trial ${trial} of 26`).waitFor();
    await tap('Begin');
    await page.getByRole('heading', { name: 'Walk', exact: true }).waitFor();
    const [[surface], [room]] = await Promise.all([
      daemon.value('/walker/1/surface'),
      daemon.value('/reverb/room'),
    ]);
    assert.doesNotMatch(await page.content(), new RegExp(spoken(surface), 'i'));
    await tap('I am ready to answer');
    return { surface, stimulus: room === 'none' ? surface : `${surface}_in_a_room` };
  };

  // This participant takes sand for snow, never knows grass, and is right about the rest.
  const mistakes = { beach_sand: 'deep_snow', high_grass: "I don't know" };
  const wanted = [];
  for (let trial = 1; trial <= 26; trial += 1) {
    let { surface, stimulus } = await walk(trial);
    if (trial === 14) {
      await answer('What were you', 'Carpet');
      await daemon.kill();
      await daemon.run();
      await start();
      assert.equal((await walk(trial)).stimulus, stimulus);
    }
    const said = mistakes[surface] ?? surface;
    await answer('What were you', spoken(said));
    await answer('How real', String(1 + (trial % 7)));
    await answer('How good', '6');
    const lead = ['1', 'surface_recognition', `'${PARTICIPANT}`, '1', String(trial), stimulus];
    wanted.push(
      [...lead, 'ground', '', said, surface, said === surface ? '1' : '0'],
      [...lead, 'realism', '7', String(1 + (trial % 7)), '', ''],
      [...lead, 'quality', '7', '6', '', ''],
    );
  }
  await page.getByText('Thank you').waitFor();

  const folder = daemon.file('results/surface_recognition/%3d%3cb%3e7/run-1');
  const saved = fs.readFileSync(`${folder}/answers.csv`, 'utf8');
  const rows = saved
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  assert.deepEqual(
    rows.map((row) => row.slice(0, 11)),
    wanted,
  );
  assert.deepEqual(
    rows.map((row) => row[17]),
    rows.map((row) => `sitting-${row[4] < 14 ? 1 : 2}.score`),
  );
  const stimuli = rows.filter((row) => row[6] === 'ground').map((row) => row[5]);
  assert.ok(
    stimuli.every((stimulus) => stimuli.filter((other) => other === stimulus).length === 2),
  );

  const report = execFileSync(daemon.program, ['report', daemon.file('results')], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  assert.match(report, /Participants: 1\. Answers: 78\./);
  assert.match(report, /beach_sand +\. +\. +2( +\.){8} +0%/);
  assert.match(report, /\n {2}wood( +\.){9} +4 +\. +100%/);
  assert.match(report, /gravel +6\.00 ± 0\.00 \(n = 2\)/);
  assert.match(fs.readFileSync(daemon.file('results/report.svg'), 'utf8'), /<svg.*creaking wood/s);

  // The same participant again gets a new run, and the first stays as it was.
  await desk.getByRole('button', { name: 'Close' }).tap();
  await start();
  await desk.getByRole('cell', { name: /run-2$/ }).waitFor();
  assert.equal(fs.readFileSync(`${folder}/answers.csv`, 'utf8'), saved);
});
