// A drawing that can be panned and zoomed.

import { onTap, within } from "./dom.js";

/** Room for the buttons above the drawing, in pixels. */
const toolbar = 44;

export class FlatView {
  #host;
  /** @type {SVGSVGElement | null} */
  #svg = null;
  #page = new DOMRect(0, 0, 1, 1);
  /**
   * The middle of the window and the millimetres in a pixel, once the user has moved them.
   * @type {{x: number, y: number, scale: number} | null}
   */
  #moved = null;
  /** @type {Map<number, PointerEvent>} */
  #fingers = new Map();

  /**
   * @param {HTMLElement} host
   * @param {(name: string) => void} choose
   */
  constructor(host, choose) {
    this.#host = host;
    new ResizeObserver(() => this.#apply()).observe(host);
    onTap(host, (x, y) => choose(nameNear(x, y)));
    host.addEventListener("dblclick", () => this.fit());
    host.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.#move(event, 0, 0, Math.exp(event.deltaY * (event.deltaMode ? 0.05 : 0.0015)));
    });
    host.addEventListener("pointerdown", (event) => {
      host.setPointerCapture(event.pointerId);
      this.#fingers.set(event.pointerId, event);
    });
    host.addEventListener("pointermove", (event) => this.#drag(event));
    host.addEventListener("lostpointercapture", (event) => this.#fingers.delete(event.pointerId));
  }

  /** @param {string} markup an svg element of the server's making, in which users' text is escaped */
  show(markup) {
    const root = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
    if (!(root instanceof SVGSVGElement)) return;
    const { x, y, width, height } = root.viewBox.baseVal;
    this.#page = new DOMRect(x, y, width, height);
    this.#svg = root;
    this.#apply();
    this.#host.replaceChildren(root);
  }

  fit() {
    this.#moved = null;
    this.#apply();
  }

  /** @param {string} name */
  highlight(name) {
    for (const element of this.#host.querySelectorAll(name ? "[data-name]" : ".chosen")) {
      element.classList.toggle("chosen", name !== "" && within(element.getAttribute("data-name") ?? "", name));
    }
  }

  #fitted() {
    const { x, y, width, height } = this.#page;
    const room = (/** @type {number} */ pixels) => Math.max(pixels, 1);
    const scale = Math.max(width / room(this.#host.clientWidth), height / room(this.#host.clientHeight - toolbar));
    return { x: x + width / 2, y: y + height / 2 - (scale * toolbar) / 2, scale };
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const last = this.#fingers.get(event.pointerId);
    if (!last) return;
    this.#fingers.set(event.pointerId, event);
    const other = [...this.#fingers.values()].find((finger) => finger !== event);
    if (other) {
      const spread = (/** @type {PointerEvent} */ p) =>
        Math.hypot(p.clientX - other.clientX, p.clientY - other.clientY);
      this.#move(other, 0, 0, (spread(last) + 1) / (spread(event) + 1));
    } else {
      this.#move(event, event.clientX - last.clientX, event.clientY - last.clientY, 1);
    }
  }

  /**
   * Shifts the drawing by some pixels, and zooms out by a factor about a place.
   * @param {MouseEvent} about
   * @param {number} right
   * @param {number} down
   * @param {number} factor
   */
  #move(about, right, down, factor) {
    const whole = this.#fitted();
    const from = this.#moved ?? whole;
    const scale = Math.min(Math.max(from.scale * factor, whole.scale / 1e4), whole.scale * 10);
    const box = this.#host.getBoundingClientRect();
    this.#moved = {
      x: from.x + (about.clientX - box.x - box.width / 2) * (from.scale - scale) - right * scale,
      y: from.y + (about.clientY - box.y - box.height / 2) * (from.scale - scale) - down * scale,
      scale,
    };
    this.#apply();
  }

  #apply() {
    if (!this.#svg) return;
    const whole = this.#fitted();
    const { x, y, scale } = this.#moved ?? whole;
    const [width, height] = [this.#host.clientWidth * scale, this.#host.clientHeight * scale];
    this.#svg.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
    // Lines and dots stop growing, so that zooming in shows more detail.
    const thin = Math.min(1, (1.5 * scale) / whole.scale);
    this.#svg.style.setProperty("--thin", String(thin));
    for (const group of this.#svg.querySelectorAll("g")) {
      const width = group.getAttribute("stroke-width");
      if (width) group.style.strokeWidth = String(Number(width) * thin);
    }
  }
}

/**
 * Returns the name of what is at or close to a place. A point beats a line, and a line a surface.
 * @param {number} x
 * @param {number} y
 */
function nameNear(x, y) {
  /** @type {Element[]} */
  const found = [];
  for (let radius = 0; radius <= 6; radius++) {
    for (let turn = 0; turn < (radius ? 8 : 1); turn++) {
      const angle = (turn * Math.PI) / 4;
      const element = document.elementFromPoint(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      if (element?.hasAttribute("data-name")) found.push(element);
    }
  }
  const best = found.find((e) => e.matches(".dot *")) ?? found.find((e) => !e.matches(".surface *")) ?? found[0];
  return best?.getAttribute("data-name") ?? "";
}
