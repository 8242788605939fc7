// The table of values, and the card that names what is selected.

/** @import { Details, Value } from "./feed.js" */
import { find, make, part, within } from "./dom.js";

const mostRows = 150;

export class Values {
  /** @type {Details} */
  #details = { values: [], places: {}, lines: [] };
  #selected = "";
  #filter = find("filter", HTMLInputElement);
  #onlyFree = find("only-free", HTMLInputElement);
  #choose;

  /** @param {(name: string) => void} choose */
  constructor(choose) {
    this.#choose = choose;
    this.#filter.addEventListener("input", () => this.#showTable());
    this.#onlyFree.addEventListener("input", () => this.#showTable());
  }

  /** @param {Details} details */
  show(details) {
    this.#details = details;
    const anyFree = details.values.some((value) => value.free);
    part("values-section").hidden = details.values.length === 0;
    part("free-filter").hidden = !anyFree;
    this.#onlyFree.checked &&= anyFree;
    this.select(this.#selected);
  }

  /**
   * Selects a name, or the geometry that it is a value of, and returns what was selected.
   * @param {string} name
   */
  select(name) {
    const { places, lines, values } = this.#details;
    let owner = name;
    while (owner && !Object.hasOwn(places, owner)) owner = owner.replace(/[.[]?[^.[]*$/, "");
    const line = lines[(owner ? places[owner] : values.find((value) => value.name === name)?.line) ?? -1];
    this.#selected = line ? owner || name : "";
    part("selection").hidden = !line;
    if (line) {
      const place = make("span", "", `${line.file}:${line.number}`);
      part("selection").replaceChildren(make("b", "", this.#selected), place, make("code", "", line.text));
    }
    this.#showTable();
    return this.#selected;
  }

  /** The selection's values come first. */
  #showTable() {
    const text = this.#filter.value.trim().toLowerCase();
    const listed = this.#details.values.filter(
      (value) => (value.free || !this.#onlyFree.checked) && value.name.toLowerCase().includes(text),
    );
    const chosen = (/** @type {Value} */ value) => this.#selected !== "" && within(value.name, this.#selected);
    const ordered = [...listed.filter(chosen), ...listed.filter((value) => !chosen(value))];
    part("values").replaceChildren(...ordered.slice(0, mostRows).map((value) => this.#row(value, chosen(value))));
    const more = listed.length - mostRows;
    part("more").textContent = more > 0 ? `${more} more; filter, or select something, to see them` : "";
  }

  /**
   * @param {Value} value
   * @param {boolean} chosen
   */
  #row(value, chosen) {
    const figure = make("td", "", value.text, value.exact ? make("div", "exact", value.exact) : "");
    const row = make(
      "tr",
      value.free ? "free" : "",
      make("td", "", chosen ? make("b", "", value.name) : value.name),
      figure,
    );
    if (value.free) row.title = "can still move";
    row.addEventListener("click", () => this.#choose(value.name));
    return row;
  }
}
