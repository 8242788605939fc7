// The parameters that can be edited in the page.

/** @import { Parameter } from "./feed.js" */
import { make, part } from "./dom.js";
import { send } from "./server.js";

/** Rows outlive builds, so that one which is being typed in keeps its text and caret. */
class Row {
  input = make("input", "");
  reset = make("button", "reset", "↺");

  /** @param {Parameter} parameter */
  constructor(parameter) {
    this.parameter = parameter;
    const label = make("label", "", parameter.name);
    label.htmlFor = this.input.id = `parameter-${parameter.name}`;
    this.input.spellcheck = false;
    this.input.placeholder = "free";
    this.reset.title = this.reset.ariaLabel = `Use the file's ${parameter.name}`;
    this.element = make("div", "parameter", label, this.input, this.reset);
    this.input.addEventListener("change", () => this.commit(this.input.value));
    this.input.addEventListener("keydown", (event) => this.nudge(event));
    this.reset.addEventListener("click", () => this.commit(""));
    this.sent = this.input.value;
  }

  /** @param {Parameter} parameter */
  update(parameter) {
    this.parameter = parameter;
    this.element.title = parameter.doc;
    this.element.classList.toggle("overridden", parameter.override !== "");
    if (this.input.value === this.sent) this.sent = this.input.value = parameter.override || parameter.written;
  }

  /** @param {string} text */
  commit(text) {
    const { name, written } = this.parameter;
    this.sent = this.input.value = text.trim() || written;
    send({ set: { [name]: this.sent === written ? "" : this.sent } });
  }

  /**
   * The arrow keys step a plain number by its last digit, or by ten of those with Shift.
   * @param {KeyboardEvent} event
   */
  nudge(event) {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const [, number, decimals = "", unit] = /^(-?\d+(?:\.(\d+))?)(\D*)$/.exec(this.input.value.trim()) ?? [];
    if (!direction || !number) return;
    event.preventDefault();
    const step = direction * (event.shiftKey ? 10 : 1) * 10 ** -decimals.length;
    this.commit((Number(number) + step).toFixed(decimals.length) + unit);
  }
}

/** @type {Map<string, Row>} */
let rows = new Map();

/** @param {Parameter[]} parameters */
export function showParameters(parameters) {
  const before = [...rows.keys()].join();
  rows = new Map(parameters.map((parameter) => [parameter.name, rows.get(parameter.name) ?? new Row(parameter)]));
  for (const parameter of parameters) rows.get(parameter.name)?.update(parameter);
  if ([...rows.keys()].join() !== before) {
    part("parameters").replaceChildren(...[...rows.values()].map((row) => row.element));
  }
  part("parameters-section").hidden = rows.size === 0;
}
