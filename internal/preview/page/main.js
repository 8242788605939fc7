// Joins the server's feed to the parts of the page.

import { notify, part } from "./dom.js";
import { showParameters } from "./parameters.js";
import { showReport } from "./report.js";
import { follow } from "./server.js";
import { Stage } from "./stage.js";
import { Values } from "./values.js";

const stage = new Stage(select);
const values = new Values(select);

/** @param {string} name of geometry or of a value; empty for none */
function select(name) {
  stage.highlight(values.select(name));
}

follow("picture", (picture) => stage.show(picture));
follow("details", (details) => {
  // Laying out the table would hold up the frame that paints the picture.
  requestAnimationFrame(() => setTimeout(() => values.show(details)));
});
follow("parameters", showParameters);
follow("report", (report) => {
  notify("");
  showReport(report);
  stage.setSolved(report.status === "solved");
});
follow("busy", (busy) => {
  part("busy").hidden = !busy;
});

document.addEventListener("keydown", (event) => {
  if (event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey) return;
  if (event.key === "Escape") select("");
  if (event.key.toLowerCase() === "f") stage.fit("");
});
