import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const builtProgram = process.env.FOOTFALL ?? path.resolve('build/footfall');

export async function eventually(check) {
  // Under ThreadSanitizer on a busy machine, binaural filters take half a minute to design.
  const deadline = Date.now() + 90_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(20);
    }
  }
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `footfall serve` on the null device and a ring of eight, recording in a folder of its own. */
export class Daemon {
  static async start(test, config = '', flags = [], program = builtProgram) {
    const daemon = new Daemon();
    daemon.program = program;
    daemon.folder = fs.mkdtempSync(path.join(os.tmpdir(), 'footfall-test-'));
    daemon.oscPort = await freePort();
    do daemon.port = await freePort();
    while (daemon.port === daemon.oscPort);
    daemon.url = `http://127.0.0.1:${daemon.port}/`;
    fs.writeFileSync(daemon.file('lab.toml'), config);
    test.after(async () => {
      await daemon.kill();
      fs.rmSync(daemon.folder, { recursive: true });
    });
    await daemon.run(flags);
    return daemon;
  }

  file(name) {
    return path.join(this.folder, name);
  }

  async run(flags = []) {
    const ports = ['--osc-port', this.oscPort, '--http-port', this.port];
    const files = ['--config', 'lab.toml', '--record', 'live.wav', '--log', 'live.score'];
    const env = { ...process.env, XDG_DATA_HOME: this.file('data') };
    this.child = spawn(
      this.program,
      ['serve', '--device', 'null', '--layout', 'ring8', ...ports, ...files, ...flags],
      { cwd: this.folder, env },
    );
    this.ended = once(this.child, 'close');
    this.terminal = '';
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.terminal += text));
    await eventually(() => {
      if (!this.terminal.includes('listening for OSC')) throw new Error(this.terminal);
    });
  }

  async kill(signal = 'SIGKILL') {
    this.child.kill(signal);
    return (await this.ended)[0];
  }

  async value(address) {
    return (await (await fetch(`${this.url}${address.slice(1)}?VALUE`)).json()).VALUE;
  }

  /** Measures the next stretch of the recording. */
  async hear(seconds) {
    const frameBytes = 8 * 4;
    const size = () => fs.statSync(this.file('live.wav')).size;
    // The recorder writes ten times a second, so what it holds now is from before the call.
    const from = size() + 0.3 * 48000 * frameBytes;
    const bytes = Buffer.alloc(seconds * 48000 * frameBytes);
    await eventually(() => {
      if (size() < from + bytes.length) throw new Error('the recording has stalled');
    });
    const file = fs.openSync(this.file('live.wav'));
    fs.readSync(file, bytes, 0, bytes.length, from);
    fs.closeSync(file);

    const samples = new Float32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
    const powers = new Array(8).fill(1e-30);
    let slopes = 0;
    for (let index = 8; index < samples.length; index += 1) {
      powers[index % 8] += samples[index] ** 2 / (samples.length / 8);
      slopes += (samples[index] - samples[index - 8]) ** 2 / (samples.length / 8);
    }
    const sum = (weigh) =>
      powers.reduce((total, power, channel) => total + power * weigh((channel * Math.PI) / 4), 0);
    return {
      levelDb: 10 * Math.log10(sum(() => 1)),
      unevennessDb: 10 * Math.log10(Math.max(...powers) / Math.min(...powers)),
      azimuthDeg: (-Math.atan2(sum(Math.sin), sum(Math.cos)) * 180) / Math.PI,
      brightnessHz: (48000 / (2 * Math.PI)) * Math.sqrt(slopes / sum(() => 1)),
    };
  }
}
