// All that the page asks of the server.

/** @import { Change, Topics } from "./feed.js" */
import { notify } from "./dom.js";

const feed = new EventSource("feed");
feed.addEventListener("open", () => notify(""));
feed.addEventListener("error", () => notify("Not connected: textcadc view has stopped"));

/**
 * @template {keyof Topics} Topic
 * @param {Topic} topic
 * @param {(content: Topics[Topic]) => void} show
 */
export function follow(topic, show) {
  feed.addEventListener(topic, (event) => show(JSON.parse(event.data)));
}

/**
 * Returns the answer to a request, or shows why there is none.
 * @param {string} path
 * @param {RequestInit} options
 */
async function ask(path, options) {
  try {
    const response = await fetch(path, options);
    if (response.ok) return await response.blob();
    notify(await response.text());
  } catch {
    if (!options.signal?.aborted) notify("textcadc view does not answer");
  }
  return null;
}

/** @param {Change} change */
export function send(change) {
  return ask("settings", { method: "POST", body: JSON.stringify(change) });
}

/**
 * @param {string} format with any options, as in "svg?plain"
 * @param {AbortSignal | null} signal
 */
export function exported(format, signal = null) {
  return ask(`export/${format}`, { signal });
}
