import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { builtProgram, Daemon } from '../support/daemon.js';

/** Installs under one prefix, and moves the result to another, which it returns. */
function install(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'footfall-test-'));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  execFileSync('cmake', ['--install', path.dirname(builtProgram), '--prefix', `${folder}/first`]);
  fs.renameSync(`${folder}/first`, `${folder}/Lab tools`);
  return `${folder}/Lab tools`;
}

const footfall = (prefix, ...args) =>
  spawnSync(`${prefix}/bin/footfall`, args, {
    encoding: 'utf8',
    env: { ...process.env, XDG_DATA_HOME: `${prefix}/none` },
  });

test('an installed copy plays the demo, and serves its own page', async (t) => {
  const prefix = install(t);
  fs.appendFileSync(`${prefix}/share/footfall/clients/tablet/main.js`, '// Installed');
  const daemon = await Daemon.start(t, '', ['--demo'], `${prefix}/bin/footfall`);
  assert.ok((await daemon.hear(0.6)).levelDb > -45);
  assert.deepEqual(await daemon.value('/soundscape/scene'), ['forest']);
  assert.match(await (await fetch(`${daemon.url}main.js`)).text(), /Installed$/);
  assert.equal(await daemon.kill('SIGTERM'), 0);
});

test('an installed copy takes its recipes from its own prefix alone', (t) => {
  const prefix = install(t);
  assert.match(footfall(prefix, 'list', 'surfaces').stdout, /^deep_snow/m);
  fs.rmSync(`${prefix}/share/footfall/config/surfaces/deep_snow.toml`);
  const { stdout } = footfall(prefix, 'list', 'surfaces');
  assert.match(stdout, /^gravel/m);
  assert.doesNotMatch(stdout, /^deep_snow/m);
});

test('the program and the installed clients have one version', (t) => {
  const prefix = install(t);
  const read = (file) => JSON.parse(fs.readFileSync(`${prefix}/share/footfall/clients/${file}`));
  const { stdout } = footfall(prefix, '--version');
  assert.equal(stdout, `footfall ${read('unity/package.json').version}\n`);
  assert.equal(stdout, `footfall ${read('unreal/Footfall/Footfall.uplugin').VersionName}\n`);
});

test('every link in the installed manual leads to a file', (t) => {
  const manual = `${install(t)}/share/doc/footfall`;
  const pages = fs.readdirSync(`${manual}/docs`).filter((name) => name.endsWith('.md'));
  const targets = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    [...fs.readFileSync(`${manual}/${page}`, 'utf8').matchAll(/\]\(([^#:)]+)[#)]/g)].map(
      ([, target]) => path.join(manual, path.dirname(page), target),
    ),
  );
  assert.ok(targets.length > pages.length);
  assert.deepEqual(
    targets.filter((target) => !fs.existsSync(target)),
    [],
  );
});
