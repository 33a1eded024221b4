import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { button, openTablet } from './browser.js';
import { Daemon, eventually } from '../support/daemon.js';

const near = (value, wanted, within) =>
  assert.ok(Math.abs(value - wanted) <= within, `${value} is not within ${within} of ${wanted}`);

async function drag(page, selector, x, y) {
  const plan = await page.locator('.plan .inside').boundingBox();
  const from = await page.locator(`${selector} .grip`).boundingBox();
  await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(plan.x + (plan.width * (1 + x)) / 2, plan.y + (plan.height * (1 - y)) / 2, {
    steps: 4,
  });
  await page.mouse.up();
}

test('touches change the sound, and a second page follows', async (t) => {
  const daemon = await Daemon.start(t);
  const page = await openTablet(t, daemon.url);
  const second = await openTablet(t, daemon.url, { width: 820, height: 1180 });
  const choose = async (section, name) => {
    await button(page, section, name).tap();
    await button(second, section, name, true).waitFor();
  };

  await page.getByRole('button', { name: 'Walk', exact: true }).tap();
  await drag(page, '.listener', 0.6, 0);
  const gravel = await daemon.hear(1.2);
  assert.ok(gravel.brightnessHz > 1500);
  near(gravel.azimuthDeg, -90, 3);

  await choose('Footsteps', 'Incoherent');
  near((await daemon.hear(0.6)).azimuthDeg, 90, 3);
  await choose('Surface', 'Wood');
  await choose('Footsteps', 'Static');
  await daemon.hear(0.6);
  const wood = await daemon.hear(1.2);
  assert.ok(wood.brightnessHz < 800);
  assert.ok(wood.unevennessDb < 0.5);

  await page.getByRole('button', { name: 'Walk', exact: true }).tap();
  await choose('Distractor', 'Dynamic');
  await daemon.hear(0.6);
  const phantom = await daemon.hear(0.6);
  assert.ok(phantom.levelDb > -50 && phantom.unevennessDb > 10);
  await page.getByRole('button', { name: 'Mute' }).tap();
  await second.getByRole('button', { name: 'Muted' }).waitFor();
  assert.ok((await daemon.hear(0.6)).levelDb < -150);
  assert.match(fs.readFileSync(daemon.file('live.score'), 'utf8'), /\/walker\/1\/surface "wood"/);
});

test('a source is dragged, and Listen delivers it to the right ear', async (t) => {
  const daemon = await Daemon.start(t);
  fs.mkdirSync(daemon.file('soundscapes'));
  fs.writeFileSync(
    daemon.file('soundscapes/hiss.toml'),
    "[source.a]\nsound = 'noise'\nposition = [0, 1.5]",
  );
  const page = await openTablet(t, daemon.url);
  await button(page, 'Scene', 'Hiss').tap();
  await page.locator('[data-source="2"][visibility=visible]').waitFor();
  near((await daemon.hear(0.3)).azimuthDeg, 0, 3);
  await drag(page, '[data-source="2"]', 1.1, 0);
  await daemon.hear(0.1);
  near((await daemon.hear(0.3)).azimuthDeg, -90, 3);

  // Everything that the page plays is measured on its way to the speakers.
  await page.evaluate(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (destination) {
      if (!window.ears) {
        window.splitter = new ChannelSplitterNode(this.context, { numberOfOutputs: 2 });
        window.ears = [0, 1].map((ear) =>
          connect.call(window.splitter, new AnalyserNode(this.context), ear),
        );
      }
      connect.call(this, window.splitter);
      return connect.call(this, destination);
    };
  });
  await page.getByRole('button', { name: 'Listen' }).tap();
  await eventually(async () => {
    const [left, right] = await page.evaluate(() =>
      window.ears.map((analyser) => {
        const samples = new Float32Array(analyser.fftSize);
        analyser.getFloatTimeDomainData(samples);
        return 10 * Math.log10(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);
      }),
    );
    near(right, -28, 10);
    assert.ok(right > left + 3);
  });
});

test('a pad makes a step, and a surface is changed and saved under a new name', async (t) => {
  const daemon = await Daemon.start(t);
  const page = await openTablet(t, `${daemon.url}#design`);
  await page.getByRole('button', { name: 'Left foot' }).tap();
  await eventually(() =>
    assert.match(
      fs.readFileSync(daemon.file('live.score'), 'utf8'),
      /left\/down 0.\d+\n.*left\/up/s,
    ),
  );

  await button(page, 'Layer', 'Whole surface').tap();
  await page.getByRole('slider', { name: 'Gain, dB', exact: true }).fill('-15');
  await eventually(async () =>
    assert.deepEqual(await daemon.value('/surface/gravel/gain_db'), [-15]),
  );
  for (const [name, answer] of [
    ['../up', /letters, digits/],
    ['wood', /already/],
    ['Quiet Path', /Saved as quiet_path/],
  ]) {
    await page.getByRole('textbox', { name: 'New name' }).fill(name);
    await page.getByRole('button', { name: 'Save' }).tap();
    await page.getByText(answer).waitFor();
  }

  await daemon.kill();
  await page.getByText('No connection').waitFor();
  await daemon.run(['--surface', 'quiet_path']);
  await page.getByText('No connection').waitFor({ state: 'hidden' });
  await button(page, 'Surface', 'Quiet path', true).waitFor();
  assert.deepEqual(await daemon.value('/surface/quiet_path/gain_db'), [-15]);
  const rate = '/stones/collisions_per_s';
  assert.deepEqual(
    await daemon.value(`/surface/quiet_path${rate}`),
    await daemon.value(`/surface/gravel${rate}`),
  );
});

test('the signals view tests a speaker, and shows the senders', async (t) => {
  const daemon = await Daemon.start(t);
  const page = await openTablet(t, `${daemon.url}#signals`);
  await page.getByRole('cell', { name: /^page 127.0.0.1/ }).waitFor();
  await page.getByRole('button', { name: 'Calibrate sensors' }).tap();
  const heard = daemon.hear(2);
  await page.getByRole('button', { name: 'Test 3' }).tap();
  near((await heard).azimuthDeg, -90, 0.1);
  assert.match(fs.readFileSync(daemon.file('live.score'), 'utf8'), /\/walker\/1\/calibrate/);
});

test('the plan draws cracks in the ice until the pond is frozen again', async (t) => {
  const daemon = await Daemon.start(t, 'walkers = { surface = "ice", mass_kg = 150 }');
  const page = await openTablet(t, daemon.url);
  const walk = page.getByRole('button', { name: 'Walk', exact: true });
  const cracks = page.locator('.cracks path');
  await walk.tap();
  await cracks.nth(10).waitFor({ state: 'attached' });
  await walk.tap();
  await daemon.hear(2);
  await page.getByRole('button', { name: 'Freeze the pond' }).tap();
  await eventually(async () => assert.equal(await cracks.count(), 0));
});

test('a full disk is shown on every view until it is mended', async (t) => {
  const daemon = await Daemon.start(t);
  const page = await openTablet(t, daemon.url);
  const limitFiles = (bytes) =>
    execFileSync('prlimit', [`--pid=${daemon.child.pid}`, `--fsize=${bytes}:unlimited`]);
  const fault = page.getByRole('alert').getByText('live.score: cannot be written');

  limitFiles(1);
  await page.getByRole('button', { name: 'Mute' }).tap();
  await fault.waitFor();
  await page.getByRole('link', { name: 'Experiment' }).tap();
  await page.reload();
  await fault.waitFor();
  limitFiles('unlimited');
  await fault.waitFor({ state: 'hidden' });
});
