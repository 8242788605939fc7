// The verdict, the problems, and the controls in the header.

/** @import { Problem, Report } from "./feed.js" */
import { find, make, notify, part } from "./dom.js";
import { exported, send } from "./server.js";

const verdicts = { solved: "Solved", unsat: "Conflict", unknown: "Undecided", error: "Error" };

/** @type {Record<string, string>} */
const proofs = {
  exact: "Every constraint was checked in exact arithmetic",
  certified: "A solution is proved to exist, and these are its digits",
  approximate: "The constraints hold to many digits, but that is not proved",
};

/** @type {Record<string, string>} */
const purposes = {
  svg: "Drawing",
  "svg?plain": "Cut lines only",
  png: "Picture",
  dxf: "For laser and CNC",
  csv: "Cut list",
  step: "Solids, true surfaces",
  stl: "Mesh",
  "3mf": "Mesh, with units",
  glb: "Mesh, for the web",
  text: "Values, as a table",
  json: "Values, for scripts",
  smt2: "Constraints, for Z3",
};

const units = find("units", HTMLSelectElement);
const menu = find("download", HTMLDetailsElement);
units.addEventListener("change", () => send({ units: units.value }));
document.addEventListener("pointerdown", (event) => {
  if (event.target instanceof Node && !menu.contains(event.target)) menu.open = false;
});

/** @param {Report} report */
export function showReport(report) {
  const failing = report.problems.some((problem) => problem.severity === "error");
  document.title = `${report.stem}: ${verdicts[report.status]}`;
  document.body.classList.toggle("stale", report.stale);
  document.body.classList.toggle("failing", failing);
  part("stale").hidden = !report.stale;
  part("file").textContent = report.file;
  part("verdict").replaceChildren(...badges(report, failing), `${report.milliseconds} ms`);
  const errorsFirst = report.problems.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  part("problems").replaceChildren(...errorsFirst.map(card));
  if (failing) part("panels").scrollTop = 0;
  const formats = report.formats.flatMap((format) => (format === "svg" ? [format, "svg?plain"] : [format]));
  part("formats").replaceChildren(...formats.map((format) => downloadButton(format, report.stem)));
  units.value = report.units;
  showStepper(report);
}

/**
 * @param {Report} report
 * @param {boolean} failing
 */
function badges(report, failing) {
  if (report.status !== "solved") return [make("span", "badge bad", verdicts[report.status])];
  const proof = make("span", "badge", report.proof);
  proof.title = proofs[report.proof] ?? "";
  const degrees = `${report.freedom} ${report.freedom === 1 ? "degree" : "degrees"} of freedom`;
  return [
    failing ? make("span", "badge bad", "Solved, but a check fails") : make("span", "badge good", verdicts.solved),
    proof,
    report.freedom > 0 ? make("span", "badge free", degrees) : make("span", "badge", "fully constrained"),
    ...(report.optimum ? [make("span", "badge", `${report.optimum} optimum`)] : []),
  ];
}

/** @param {Problem} problem */
function card(problem) {
  const heading = make("p", "", make("b", "", `${problem.severity}: `), problem.message);
  const lines = problem.excerpt.split("\n").map((line) => {
    const kind = /^\s*\d+ \|/.test(line) ? "" : /^\s*\|/.test(line) ? "underline" : "aside";
    return make("div", kind, line);
  });
  return make("div", `problem ${problem.severity}`, heading, problem.excerpt && make("pre", "", ...lines));
}

/** @param {Report} report */
function showStepper({ status, solution, solutions, searched, complete }) {
  part("stepper").hidden = status !== "solved";
  const atEnd = (searched || complete) && solution + 1 >= solutions;
  const count = complete ? ` of ${solutions}` : atEnd ? "; no more found" : "";
  part("solution").textContent = `Solution ${solution + 1}${count}`;
  const [previous, next] = [find("previous", HTMLButtonElement), find("next", HTMLButtonElement)];
  previous.disabled = solution === 0;
  previous.onclick = () => send({ solution: solution - 1 });
  next.disabled = atEnd;
  next.onclick = () => send({ solution: solution + 1 });
}

/**
 * @param {string} format
 * @param {string} stem
 */
function downloadButton(format, stem) {
  const extension = format === "text" ? "txt" : format.replace(/\?.*/, "");
  const button = make("button", "format", make("b", "", extension.toUpperCase()), purposes[format] ?? "");
  button.value = format;
  button.addEventListener("click", async () => {
    menu.open = false;
    notify(`Preparing ${stem}.${extension}…`);
    const file = await exported(format);
    if (!file) return;
    notify("");
    const link = make("a", "");
    link.href = URL.createObjectURL(file);
    link.download = `${stem}.${extension}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
  return button;
}
