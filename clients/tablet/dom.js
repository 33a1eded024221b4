// Elements are built from nodes and never from markup, so whatever someone typed stays text.

/** @typedef {Record<string, string | number | boolean | ((event: any) => void)>} Attributes */
/** @typedef {(Node | string)[]} Children */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes A function listens for the event of its name.
 */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Children} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = set(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Children} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = set(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @param {string} title
 * @param {Children} children
 */
export const panel = (title, ...children) =>
  html('section', { class: 'panel', 'aria-label': title }, html('h2', {}, title), ...children);

/** @param {string} name Such as "deep_snow". */
export const spoken = (name) => name.replaceAll('_', ' ').replace(/^./, (c) => c.toUpperCase());

const notice = html('div', { class: 'notice', role: 'status' });
let noticeTimer = 0;

/** @param {string} text */
export function notify(text) {
  notice.textContent = text;
  document.body.append(notice);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.remove(), 5000);
}
