import { meterShare } from './controls.js';
import { set, spoken, svg } from './dom.js';

/** @typedef {import('./link.js').Link} Link */
/** @typedef {import('./views.js').Room} Room */

// The drawing runs from -100 to 100. The room is to scale out to ROOM, and distance is compressed
// from there to EDGE, so that a bird 50 m away still has a place.
const ROOM = 60;
const EDGE = 92;
const FARTHEST_M = 80;
const MOST_CRACKS = 1500;

/** The room from above, with the front at the top. */
export class Plan {
  element = svg('svg', {
    class: 'plan',
    viewBox: '-100 -100 200 200',
    role: 'group',
    'aria-label': 'Plan of the room',
  });
  #floor = svg('g');
  #cracks = svg('g', { class: 'cracks' });
  #prints = svg('g');
  #distractor = svg('circle', { class: 'distractor', r: 3.2, visibility: 'hidden' });
  #nose = svg('path', { d: 'M-2.6-3.6 0-7.6 2.6-3.6z' });
  #listener = svg(
    'g',
    { class: 'listener' },
    svg('circle', { class: 'grip', r: 8 }),
    this.#nose,
    svg('circle', { r: 4.2 }),
  );
  #sourceLayer = svg('g');
  /** @type {{ group: SVGGElement, label: SVGTextElement, height: number }[]} */
  #sources = [];
  /** @type {Map<number, SVGRectElement>} */
  #meters = new Map();
  #roomM = 2.4;
  #earHeight = 1.6;
  #link;

  /** @param {Link} link */
  constructor(link) {
    this.#link = link;
    this.element.append(
      this.#floor,
      this.#cracks,
      this.#prints,
      this.#distractor,
      this.#sourceLayer,
      this.#listener,
    );
    link.onView('/page/room', (room) => this.#lay(room));
    this.#followPeople();
    this.#followSources();
    link.on('/page/peaks', (peaks) => {
      for (const [channel, meter] of this.#meters)
        set(meter, { height: 7 * meterShare(peaks[channel - 1]) });
    });
    link.on('/event/ice/frozen', () => this.#cracks.replaceChildren());
    link.on('/event/ice/crack', ([x1, y1, x2, y2]) => {
      this.#cracks.append(svg('path', { d: `M${this.#toPlan(x1, y1)} ${this.#toPlan(x2, y2)}` }));
      if (this.#cracks.childElementCount > MOST_CRACKS) this.#cracks.firstChild?.remove();
    });
  }

  /**
   * @param {unknown} x
   * @param {unknown} y
   */
  #toPlan(x, y) {
    const metres = Math.hypot(Number(x), Number(y)) || 1e-6;
    const beyond = Math.log(metres / this.#roomM) / Math.log(FARTHEST_M / this.#roomM);
    const radius =
      beyond > 0 ? ROOM + (EDGE - ROOM) * Math.min(beyond, 1) : (ROOM * metres) / this.#roomM;
    return [(Number(x) * radius) / metres, (-Number(y) * radius) / metres];
  }

  /** @param {PointerEvent} event */
  #toRoom(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      this.element.getScreenCTM()?.inverse(),
    );
    const radius = Math.hypot(x, y) || 1e-6;
    const beyond = Math.min((radius - ROOM) / (EDGE - ROOM), 1);
    const metres =
      this.#roomM * (beyond > 0 ? (FARTHEST_M / this.#roomM) ** beyond : radius / ROOM);
    return [(x * metres) / radius, (-y * metres) / radius];
  }

  /**
   * @param {SVGElement} element
   * @param {unknown} x
   * @param {unknown} y
   */
  #move(element, x, y) {
    return set(element, { transform: `translate(${this.#toPlan(x, y)})` });
  }

  /**
   * @param {SVGElement} element
   * @param {string} address
   * @param {() => number} height
   */
  #makeDraggable(element, address, height) {
    set(element, {
      pointerdown: (event) => element.setPointerCapture(event.pointerId),
      pointermove: (event) => {
        if (element.hasPointerCapture(event.pointerId))
          this.#link.send(address, ...this.#toRoom(event), height());
      },
    });
  }

  /** @param {Room} room */
  #lay(room) {
    this.#roomM = 1.12 * room.radius;
    this.#floor.replaceChildren(
      svg('circle', { class: 'outside', r: EDGE + 4 }),
      svg('circle', { class: 'inside', r: ROOM }),
    );
    for (const metres of [1, 2, 10, 40]) {
      const [r] = this.#toPlan(metres, 0);
      const scale = svg('text', { class: 'scale', x: r * 0.38, y: r * 0.92 }, `${metres} m`);
      this.#floor.append(svg('circle', { class: 'ring', r }), scale);
    }
    for (const { surface, corners } of room.regions) {
      const points = corners.map(([x, y]) => this.#toPlan(x, y));
      const [x, y] = [0, 1].map(
        (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
      );
      this.#floor.append(
        svg('polygon', { class: 'region', points: points.join(' ') }),
        svg('text', { class: 'ground', x, y }, spoken(surface)),
      );
    }
    this.#meters.clear();
    for (const {
      channel,
      position: [x, y],
    } of room.speakers) {
      const meter = svg('rect', {
        class: 'meter',
        x: -3.5,
        y: -3.5,
        width: 7,
        rx: 1.5,
        transform: 'scale(1 -1)',
      });
      this.#meters.set(channel, meter);
      const parts = [
        svg('rect', { x: -4, y: -4, width: 8, height: 8, rx: 2 }),
        meter,
        svg('text', { y: 1.4 }, String(channel)),
      ];
      this.#floor.append(this.#move(svg('g', { class: 'speaker' }, ...parts), x, y));
    }
    this.#sources = Array.from({ length: room.sources - 1 }, (_, index) => {
      const label = svg('text', { y: 6.2 });
      const group = svg(
        'g',
        { class: 'source', visibility: 'hidden', 'data-source': index + 2 },
        svg('circle', { class: 'grip', r: 7 }),
        svg('circle', { r: 2.4 }),
        label,
      );
      const source = { group, label, height: 1.6 };
      this.#makeDraggable(group, `/source/${index + 2}/position`, () => source.height);
      return source;
    });
    this.#sourceLayer.replaceChildren(...this.#sources.map(({ group }) => group));
    this.#link.send('/source/*/sound');
    this.#link.send('/listener/position');
  }

  #followSources() {
    this.#link.on(/^\/source\/\d+\/sound$/, ([name], address) => {
      const source = this.#sources[Number(address.split('/')[2]) - 2];
      if (!source) return;
      source.label.textContent = spoken(String(name));
      set(source.group, { visibility: name === 'none' ? 'hidden' : 'visible' });
    });
    this.#link.on('/page/sources', (values) => {
      this.#sources.forEach((source, index) => {
        this.#move(source.group, values[3 * index], values[3 * index + 1]);
        source.height = Number(values[3 * index + 2]);
      });
    });
  }

  #followPeople() {
    const link = this.#link;
    link.on('/listener/position', ([x, y, z]) => {
      this.#move(this.#listener, x, y);
      this.#earHeight = Number(z);
    });
    const turn = () => link.send('/listener/yaw');
    link.on('/listener/quaternion', turn);
    link.watch('/listener/yaw', ([yaw]) =>
      set(this.#nose, { transform: `rotate(${-Number(yaw)})` }),
    );
    this.#makeDraggable(this.#listener, '/listener/position', () => this.#earHeight);

    link.watch('/distractor/mode', ([mode]) =>
      set(this.#distractor, { visibility: mode === 'dynamic' ? 'visible' : 'hidden' }),
    );
    link.on('/page/walkers', ([, , x, y]) => this.#move(this.#distractor, x, y));
    link.on(/^\/event\/.*\/down$/, ([, x, y], address) => {
      const isPhantom = address.includes('distractor');
      if (isPhantom && this.#distractor.getAttribute('visibility') === 'hidden') return;
      const print = svg('ellipse', {
        class: `print ${isPhantom ? 'phantom' : address.split('/')[4]}`,
        cx: address.includes('left') ? -2.2 : 2.2,
        rx: 1.5,
        ry: 3,
      });
      this.#prints.append(this.#move(print, x, y));
      setTimeout(() => print.remove(), 4000);
    });
  }
}
