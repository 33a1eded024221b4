import { html, set } from './dom.js';

// Enough in hand to ride out Wi-Fi; and past the second, what has piled up is dropped.
const LEAD_S = 0.1;
const MOST_LEAD_S = 0.35;

/**
 * Plays the daemon's binaural mix. It schedules buffers, since a page served over plain HTTP may
 * not use an audio worklet.
 * @param {import('./link.js').Link} link
 */
export function listenButton(link) {
  /** @type {AudioContext | undefined} */
  let context;
  let rate = 48000;
  let nextFrame = 0;

  const button = html('button', { class: 'listen', 'aria-pressed': false }, 'Listen');
  const ask = () => link.send('/page/listen', context ? 1 : 0);
  button.addEventListener('click', () => {
    context?.close();
    context = context ? undefined : new AudioContext({ sampleRate: rate });
    nextFrame = 0;
    set(button, { 'aria-pressed': Boolean(context) });
    ask();
  });
  link.greet(() => context && ask());
  link.onView('/page/room', (room) => (rate = room.rate));

  link.on('/page/sound', ([pcm]) => {
    if (!context || !(pcm instanceof DataView)) return;
    const lead = nextFrame / rate - context.currentTime;
    if (lead > MOST_LEAD_S) return;
    if (lead <= 0) nextFrame = Math.round((context.currentTime + LEAD_S) * rate);

    const buffer = context.createBuffer(2, pcm.byteLength / 4, rate);
    for (const ear of [0, 1]) {
      const samples = buffer.getChannelData(ear);
      samples.set(samples.map((_, frame) => pcm.getInt16(4 * frame + 2 * ear) / 32768));
    }
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start(nextFrame / rate);
    nextFrame += buffer.length;
  });
  return button;
}
