// The picture, in whichever of its three views is chosen.

/** @import { Picture } from "./feed.js" */
/** @import { ModelView } from "./model.js" */
import { part } from "./dom.js";
import { FlatView } from "./flat.js";
import { exported } from "./server.js";

export class Stage {
  #choose;
  #sketch;
  #sheet;
  /** @type {Promise<ModelView | null> | null} loaded when first needed; null within if there is no WebGL */
  #model = null;
  #hasWebGL = true;
  /** @type {Picture} */
  #picture = { sketch: "", boxes: [], meshes: [] };
  /** @type {Map<string, Picture>} what each view shows; one that is out of sight falls behind */
  #drawn = new Map();
  #loading = new AbortController();
  #wanted = "";
  #active = "";
  #selected = "";
  #solved = true;

  /** @param {(name: string) => void} choose */
  constructor(choose) {
    this.#choose = choose;
    this.#sketch = new FlatView(part("sketch"), choose);
    this.#sheet = new FlatView(part("sheet"), choose);
    for (const tab of part("tabs").querySelectorAll("button")) {
      tab.addEventListener("click", () => {
        this.#wanted = tab.value;
        this.#update();
      });
    }
    for (const button of part("camera").querySelectorAll("button")) {
      button.addEventListener("click", () => this.fit(button.value));
    }
  }

  /** @param {Picture} picture */
  show(picture) {
    this.#picture = picture;
    this.#solved = true;
    this.#update();
  }

  /** @param {boolean} solved */
  setSolved(solved) {
    this.#solved = solved;
    this.#update();
  }

  /** @param {string} side */
  fit(side) {
    if (this.#active === "model") this.#model?.then((model) => model?.fit(side));
    else (this.#active === "sheet" ? this.#sheet : this.#sketch).fit();
  }

  /** @param {string} name */
  highlight(name) {
    this.#selected = name;
    this.#sketch.highlight(name);
    this.#sheet.highlight(name);
    this.#model?.then((model) => model?.highlight(name));
  }

  #update() {
    const picture = this.#picture;
    const spatial = picture.boxes.length + picture.meshes.length > 0;
    const offers = { model: spatial && this.#hasWebGL, sheet: spatial, sketch: picture.sketch !== "" };
    const views = Object.entries(offers).flatMap(([view, offered]) => (offered ? [view] : []));
    this.#active = views.includes(this.#wanted) ? this.#wanted : (views[0] ?? "");
    for (const tab of part("tabs").querySelectorAll("button")) {
      tab.hidden = views.length < 2 || !views.includes(tab.value);
      tab.ariaPressed = String(tab.value === this.#active);
      part(tab.value).hidden = tab.value !== this.#active;
    }
    for (const button of part("camera").querySelectorAll("button")) {
      button.hidden = button.value !== "" && this.#active !== "model";
    }
    part("camera").hidden = views.length === 0;
    part("empty").hidden = views.length > 0;
    part("empty").textContent = this.#solved ? "This program has no geometry to draw" : "No picture yet";
    // The sheet is an export of the file as it now is, so a failing file has none.
    if (this.#active && this.#drawn.get(this.#active) !== picture && (this.#solved || this.#active !== "sheet")) {
      this.#draw(this.#active, picture);
    }
  }

  /**
   * @param {string} view
   * @param {Picture} picture
   */
  async #draw(view, picture) {
    this.#drawn.set(view, picture);
    if (view === "sketch") {
      this.#sketch.show(picture.sketch);
    } else if (view === "sheet") {
      this.#loading.abort();
      this.#loading = new AbortController();
      const file = await exported("svg", this.#loading.signal);
      if (!file) return;
      this.#sheet.show((await file.text()).replace(/<style>.*?<\/style>/, ""));
    } else {
      this.#model ??= this.#loadModel();
      (await this.#model)?.show(picture);
    }
    if (this.#selected) this.highlight(this.#selected);
  }

  async #loadModel() {
    const { ModelView } = await import("./model.js");
    try {
      return new ModelView(part("model"), this.#choose);
    } catch {
      this.#hasWebGL = false;
      this.#update();
      return null;
    }
  }
}
