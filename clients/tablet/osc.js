// OSC messages, as far as the page needs them: numbers, strings and blobs.

/** @typedef {number | string | DataView} Argument */
/** @typedef {{ address: string, args: Argument[] }} Message */

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** @param {string} text */
function padded(text) {
  const bytes = [...encoder.encode(text)];
  return [...bytes, ...new Array(4 - (bytes.length % 4)).fill(0)];
}

/** @param {number} value */
function float(value) {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value);
  return [...new Uint8Array(view.buffer)];
}

/**
 * @param {string} address
 * @param {(number | string)[]} args
 */
export function encode(address, args) {
  const tags = args.map((arg) => (typeof arg === 'string' ? 's' : 'f')).join('');
  const values = args.flatMap((arg) => (typeof arg === 'string' ? padded(arg) : float(arg)));
  return new Uint8Array([...padded(address), ...padded(`,${tags}`), ...values]);
}

/**
 * @param {ArrayBufferLike} packet
 * @returns {Message[]}
 */
export function decode(packet) {
  const view = new DataView(packet);
  const bytes = new Uint8Array(packet);
  let at = 0;
  /**
   * Steps over a field and its padding, and returns where it began.
   * @param {number} size
   */
  const take = (size) => {
    const start = at;
    at += Math.ceil(size / 4) * 4;
    return start;
  };
  const string = () => {
    const end = bytes.indexOf(0, at);
    return decoder.decode(bytes.subarray(take(end + 1 - at), end));
  };

  const address = string();
  if (address === '#bundle') {
    take(8);
    const messages = [];
    while (at < bytes.length) {
      const size = view.getInt32(take(4));
      messages.push(...decode(packet.slice(take(size), at)));
    }
    return messages;
  }
  const args = [...string().slice(1)].map((tag) => {
    if (tag === 's') return string();
    if (tag === 'f') return view.getFloat32(take(4));
    const whole = view.getInt32(take(4));
    return tag === 'b' ? new DataView(packet, take(whole), whole) : whole;
  });
  return [{ address, args }];
}
