// Runs the grammar in the engine that VS Code itself uses.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(await readFile(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const source = await readFile(new URL("../syntaxes/textcad.tmLanguage.json", import.meta.url), "utf8");
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(source, "grammar.json"),
});
const grammar = await registry.loadGrammar("source.textcad");

/** @type {[line: string, text: string, scope: string][]} */
const cases = [
  [`w = 5' 3 1/2"; d = 2";`, "d", "variable.other"],
  [`w = 1½"; d = 2";`, `"`, "keyword.other.unit"],
  [`text("M8 // bolt", 5mm)`, "M8 // bolt", "string.quoted.double"],
  ["a = 10mm^2;", "mm^2", "keyword.other.unit"],
  ["a = 6 in;", "in", "keyword.other.unit"],
  ["a = PI rad;", "rad", "keyword.other.unit"],
  ["for i in 0..5 {", "in", "keyword.control"],
  ["for i in 0..5 {", "5", "constant.numeric"],
  ["let größe2: Length;", "größe2", "variable.other"],
  ["let größe2: Length;", "Length", "entity.name.type"],
  ["object left { offset x = 1; }", "offset", "keyword.other"],
  ["let offset = 1;", "offset", "variable.other"],
  ["near(p, q); /* a */", "near", "entity.name.function"],
];

for (const [line, text, scope] of cases) {
  test(`${text} in ${line}`, () => {
    const { tokens } = grammar?.tokenizeLine(line, textmate.INITIAL) ?? assert.fail("no grammar");
    const token = tokens.find((t) => line.slice(t.startIndex, t.endIndex) === text);
    assert.equal(token?.scopes.at(-1), `${scope}.textcad`);
  });
}
