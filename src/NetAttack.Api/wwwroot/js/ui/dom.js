/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Makes an element. A string child becomes a text node: nothing on the page is ever parsed as HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * Replaces an element's children, leaving out the absent ones.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter(child => typeof child === "string" || child instanceof Node));
}

/**
 * @param {string} title
 * @param {Child[]} children
 */
export function card(title, ...children) {
  return el("section", { className: "card stack", ariaLabel: title }, el("h2", {}, title), ...children);
}

/**
 * @param {string} title
 * @param {Child[]} children
 */
export function folded(title, ...children) {
  return el("details", {}, el("summary", {}, title), el("div", { className: "stack" }, ...children));
}

/**
 * A user's own text, set apart so that right-to-left letters in it cannot reorder what surrounds it.
 * @param {string} text
 */
export function userText(text) {
  return el("bdi", {}, text);
}
