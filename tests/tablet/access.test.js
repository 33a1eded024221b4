import assert from 'node:assert/strict';
import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { test } from 'node:test';
import { decode, encode } from '../../clients/tablet/osc.js';
import { Daemon, eventually } from '../support/daemon.js';

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': 13,
  'Sec-WebSocket-Key': 'AAAAAAAAAAAAAAAAAAAAAA==',
};

/** The path goes out exactly as it is given. */
function request(daemon, path, headers = {}) {
  return new Promise((resolve, reject) => {
    http
      .get({ host: '127.0.0.1', port: daemon.port, path, headers, agent: false })
      .on('error', reject)
      .on('upgrade', (response, socket) =>
        resolve({ status: 101, socket: socket.on('error', () => {}) }),
      )
      .on('response', async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, body });
      });
  });
}

const statusOf = async (...args) => (await request(...args)).status;

function sendFrame(socket, address, ...args) {
  const packet = encode(address, args);
  socket.write(Buffer.from([0x82, 0x80 | packet.length, 0, 0, 0, 0, ...packet]));
}

async function askStatus(daemon, name) {
  const socket = dgram.createSocket('udp4');
  socket.send(encode('/status', []), daemon.oscPort, '127.0.0.1');
  const value = await new Promise((resolve) => {
    socket.on('message', (bytes) => {
      const [{ address, args }] = decode(new Uint8Array(bytes).buffer);
      if (address === `/status/${name}`) resolve(args[0]);
    });
  });
  socket.close();
  return value;
}

test('where loopback is not trusted, everything needs a token, and a participant can only answer', async (t) => {
  const daemon = await Daemon.start(t, 'network = { trust_loopback = false }');
  const [token, limited] = [...daemon.terminal.matchAll(/token=(\w+)/g)].map((match) => match[1]);
  assert.match(daemon.terminal, /█▀▀▀▀▀█/);
  for (const path of [
    '/',
    '/main.js',
    '/?HOST_INFO',
    '/master/gain?VALUE',
    `/?token=${'0'.repeat(24)}`,
  ]) {
    assert.equal(await statusOf(daemon, path), 403, path);
    assert.equal(await statusOf(daemon, path, UPGRADE), 403, path);
  }
  const page = await request(daemon, `/?token=${token}`, { Accept: 'text/html' });
  assert.match(page.body, /main\.js/);
  assert.equal(
    await statusOf(daemon, '/main.js', { Cookie: page.headers['set-cookie'][0].split(';')[0] }),
    200,
  );
  assert.equal(await statusOf(daemon, '/?HOST_INFO', { Authorization: `Bearer ${token}` }), 200);

  assert.match(
    (await request(daemon, `/?token=${limited}`, { Accept: 'text/html' })).body,
    /participant\.js/,
  );
  assert.equal(await statusOf(daemon, `/walker/1/surface?VALUE&token=${limited}`), 403);
  const { socket } = await request(daemon, `/?token=${limited}`, UPGRADE);
  t.after(() => socket.destroy());
  let told = '';
  socket.on('data', (bytes) => (told += bytes));
  sendFrame(socket, '/master/mute', 1);
  for (const address of ['/walker/1/surface', '/subscribe', '/page/describe', '/experiment/stop'])
    sendFrame(socket, address);
  await eventually(() => assert.equal(told.match(/can only answer/g).length, 5));
  assert.doesNotMatch(told, /gravel|\/page\/(room|peaks)/);
  assert.match((await request(daemon, `/master/mute?VALUE&token=${token}`)).body, /\[0\]/);
});

test('a foreign page cannot drive the daemon, and no request leaves the page’s own files', async (t) => {
  const daemon = await Daemon.start(t);
  for (const foreign of [
    { Origin: 'http://elsewhere.example' },
    { Origin: 'null' },
    { Origin: 'http://127.0.0.1:1' },
    { Host: `elsewhere.example:${daemon.port}` },
  ]) {
    assert.equal(await statusOf(daemon, '/?HOST_INFO', foreign), 403);
    assert.equal(await statusOf(daemon, '/', { ...UPGRADE, ...foreign }), 403);
  }
  for (const path of [
    '/../../README.md',
    '/%2e%2e/%2e%2e/README.md',
    '/..%2f..%2fREADME.md',
    '/lab.toml',
    `/${daemon.file('lab.toml')}`,
  ]) {
    assert.equal(await statusOf(daemon, path), 404, path);
  }

  // A page may post to the OSC port, with a SLIP packet for its body.
  const post = net.connect(daemon.oscPort, '127.0.0.1').resume();
  post.end(
    Buffer.from([
      ...Buffer.from('POST / HTTP/1.1\r\n\r\n'),
      0xc0,
      ...encode('/master/mute', [1]),
      0xc0,
    ]),
  );
  await once(post, 'close');
  assert.deepEqual(await daemon.value('/master/mute'), [0]);
});

test('OSC is taken only from the listed addresses', async (t) => {
  const daemon = await Daemon.start(t, "network = { allow = ['127.0.0.2/31'] }");
  for (const [host, address] of [
    ['127.0.0.1', '/master/gain'],
    ['127.0.0.3', '/footsteps/gain'],
  ]) {
    const socket = dgram.createSocket('udp4').bind(0, host);
    socket.send(encode(address, [-9]), daemon.oscPort, '127.0.0.1', () => socket.close());
    await once(socket, 'close');
  }
  await eventually(async () => assert.deepEqual(await daemon.value('/footsteps/gain'), [-9]));
  assert.deepEqual(await daemon.value('/master/gain'), [0]);
  await eventually(() => assert.match(daemon.terminal, /refused from udp 127.0.0.1.*allow list/));
});

test('a stalled tablet costs no audio, and does not hold up the end', async (t) => {
  const daemon = await Daemon.start(t, '', ['--demo']);
  const { socket } = await request(daemon, '/', UPGRADE);
  t.after(() => socket.destroy());
  socket.pause();
  sendFrame(socket, '/page/listen', 1);
  // Enough to fill every buffer between the daemon and a page that never reads.
  for (let count = 0; count < 1200; count += 1)
    sendFrame(socket, '/page/parameters', 'creaking_wood');
  for (let stretch = 0; stretch < 3; stretch += 1) assert.ok((await daemon.hear(1)).levelDb > -45);
  assert.equal(await askStatus(daemon, 'underruns'), 0);
  assert.doesNotMatch(daemon.terminal, /gap/);
  assert.equal(await daemon.kill('SIGTERM'), 0);
  assert.match(fs.readFileSync(daemon.file('live.score'), 'utf8'), /\/end\n$/);
});

test('OSCQuery gives values, ranges and units', async (t) => {
  const daemon = await Daemon.start(t, 'walkers = { mass_kg = 60 }');
  const json = async (path) => JSON.parse((await request(daemon, path)).body);
  assert.equal((await json('/?HOST_INFO')).OSC_PORT, daemon.oscPort);
  const walker = (await json('/')).CONTENTS.walker.CONTENTS[1].CONTENTS;
  assert.deepEqual(walker.mass, {
    FULL_PATH: '/walker/1/mass',
    ACCESS: 3,
    DESCRIPTION: "The walker's mass.",
    TYPE: 'f',
    VALUE: [60],
    RANGE: [{ MIN: 5, MAX: 400 }],
    UNIT: ['kg'],
  });
  assert.equal(walker.left.CONTENTS.accel.TYPE, 'fff');
  assert.ok(walker.surface.RANGE[0].VALS.includes('deep_snow'));
  assert.deepEqual(await json('/walker/1/surface?VALUE'), { VALUE: ['gravel'] });
  assert.deepEqual((await json('/surface/wood/boards/chance')).RANGE, [{ MIN: 0, MAX: 1 }]);
  assert.equal(await statusOf(daemon, '/walker/1/nothing'), 404);
  assert.equal(await statusOf(daemon, '/walker/1/left/step?VALUE'), 204);
  assert.equal(await statusOf(daemon, '/walker/1/mass?COLOUR'), 400);
});
