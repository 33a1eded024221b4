// The shapes of the JSON that the daemon sends.

/**
 * @typedef {object} Room
 * @property {string} layout
 * @property {number} channels
 * @property {number} sources
 * @property {number} radius
 * @property {number} rate
 * @property {{ channel: number, position: number[] }[]} speakers
 * @property {{ surface: string, corners: number[][] }[]} regions
 * @property {Record<string, string[]>} names
 * @property {{ url: string, code: string[] }} invitation
 */

/** @typedef {{ path: string, values: number[], low: number, high: number }} Parameter */

/** @typedef {{ text: string, choices: string[], scale: number, low: string, high: string }} Question */

/**
 * @typedef {object} Progress
 * @property {'idle' | 'ready' | 'starting' | 'walking' | 'asking' | 'saving' | 'finished'} phase
 * @property {string} turn
 * @property {boolean} stuck
 * @property {number} trial
 * @property {number} trials
 * @property {string} instructions
 * @property {number} [secondsLeft]
 * @property {Question} [question]
 */

/**
 * What only the experimenter is told.
 * @typedef {{ experiment: string, participant: string, folder: string, condition: string[], fault: string }} Backstage
 */

export {};
