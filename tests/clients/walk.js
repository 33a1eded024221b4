// Takes four steps on gravel, and exits once the daemon has answered. The argument is its port.
import { createSocket } from 'node:dgram';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fromBuffer, toBuffer } from 'osc-min';

const socket = createSocket('udp4', (bytes) => {
  if (fromBuffer(bytes).address === '/pong') socket.close();
}).bind(0, '127.0.0.1');
const send = (packet) => socket.send(toBuffer(packet), Number(process.argv[2]), '127.0.0.1');

// A timetag an hour ahead must not delay its bundle.
send({
  timetag: new Date(Date.now() + 3_600_000),
  elements: [
    { address: '/walker/1/surface', args: ['gravel'] },
    { address: '/listener/position', args: [1, { type: 'double', value: 2 }, 1.5] },
    { address: '/listener/yaw', args: [{ type: 'integer', value: 90 }] },
  ],
});
for (const foot of ['left', 'right', 'left', 'right']) {
  send({ address: `/walker/1/${foot}/step`, args: [0.7] });
  await sleep(100);
}
send({ address: '/ping' });
