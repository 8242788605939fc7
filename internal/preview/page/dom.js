// The page builds elements only here, and only ever puts users' text in text nodes.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * Returns an element of index.html.
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${id}`);
  return element;
}

/** @param {string} id */
export function part(id) {
  return find(id, HTMLElement);
}

/**
 * Reports whether a name is another, or a field or element of it.
 * @param {string} name
 * @param {string} whole
 */
export function within(name, whole) {
  return name.startsWith(whole) && (name.length === whole.length || ".[".includes(name.charAt(whole.length)));
}

/**
 * Calls back for a press and release in one place, which a drag is not.
 * @param {HTMLElement} element
 * @param {(x: number, y: number) => void} tapped
 */
export function onTap(element, tapped) {
  let x = 0;
  let y = 0;
  element.addEventListener("pointerdown", (event) => {
    [x, y] = [event.clientX, event.clientY];
  });
  element.addEventListener("pointerup", (event) => {
    if (event.button === 0 && Math.hypot(event.clientX - x, event.clientY - y) < 4) tapped(x, y);
  });
}

/**
 * Shows a message over the picture, or takes it away.
 * @param {string} text
 */
export function notify(text) {
  part("notice").textContent = text;
  part("notice").hidden = !text;
}
