// Two ESLint rules on the project's own imports. The published ones pass over
// imports of types, which tie a reader up as much as any other.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { LAYERS } from "./layers.mjs";

const fromRoot = (path) => relative(".", path).replaceAll(sep, "/");
const isUnder = (file, folder) => `${file}/`.startsWith(`${folder}/`);

/** The project's file that a specifier names. Nothing for a package. */
function resolve(specifier, importer) {
  if (specifier.startsWith("@site/")) return specifier.slice("@site/".length);
  const [, entry] = /^ethdebug-handbook\/(\w+)$/.exec(specifier) ?? [];
  if (entry) return `src/reference/${entry}/index.ts`;
  if (!specifier.startsWith(".")) return undefined;
  return fromRoot(join(dirname(importer), specifier.replace(/\?.*/, "")));
}

function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = resolve(fileName, file);
    return target ? { target, offset: pos } : [];
  });
}

const known = new Map();

function targetsOf(file) {
  if (!/\.(tsx?|mjs)$/.test(file) || !existsSync(file)) return [];
  const text = readFileSync(file, "utf8");
  if (known.get(file)?.text !== text)
    known.set(file, { text, imports: importsIn(file, text) });
  return known.get(file).imports.map(({ target }) => target);
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const next of targetsOf(file))
      if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

function wrongWay(file, target) {
  const [folder] = Object.keys(LAYERS)
    .filter((name) => isUnder(file, name))
    .sort((a, b) => b.length - a.length);
  if (!folder) return "Add this file's folder to scripts/lint/layers.mjs.";
  if ([folder, ...LAYERS[folder]].some((name) => isUnder(target, name)))
    return undefined;
  return `${folder} may not import ${target}. See scripts/lint/layers.mjs.`;
}

function cycle(file, target) {
  const chain = chainBetween(target, file);
  return chain && `This import makes a cycle: ${[file, ...chain].join(" → ")}`;
}

/** A rule that reports each import of which `faultOf` has something to say. */
const rule = (faultOf) => ({
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const file = fromRoot(filename);
      for (const { target, offset } of importsIn(file, sourceCode.text)) {
        const message = faultOf(file, target);
        if (message)
          report({ message, loc: sourceCode.getLocFromIndex(offset) });
      }
    },
  }),
});

export default {
  rules: { "one-way": rule(wrongWay), "no-cycle": rule(cycle) },
};
