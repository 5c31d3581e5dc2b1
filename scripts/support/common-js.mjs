// Turns rolldown's ES chunks into CommonJS. Its own CommonJS output reads each import through a getter at every
// use, which is slow in the inner loops of HTML, XPath and validation. Here an import is a constant.

const IMPORT = /^import (?:(\w[\w$]*)(?:, )?)?(?:\* as ([\w$]+)|\{ (.*) \})?(?: from )?(".*");$/gm;
const EXPORT = /^export \{ ?(.*?) ?\}(?: from (".*"))?;$/gm;
const EXPORT_ALL = /^export \* from "\.\/(.*)";?$/gm;

/** The pairs of a list such as `a, b as c`. */
const pairsOf = (list) =>
  list
    .split(', ')
    .filter(Boolean)
    .map((item) => item.split(' as '))
    .map(([from, to = from]) => [from, to]);

function toRequire(_statement, defaultName, namespace, list, specifier) {
  const named =
    list &&
    `{ ${pairsOf(list)
      .map(([from, to]) => (from === to ? to : `${from}: ${to}`))
      .join(', ')} }`;
  const targets = [defaultName, namespace, named].filter(Boolean);
  return (
    targets.map((target) => `const ${target} = require(${specifier});`).join('\n') || `require(${specifier});`
  );
}

/** Node finds the names for `import` by looking for assignments to `exports`. */
function toExports(list, specifier, variables) {
  const lines = pairsOf(list).map(([local, name]) => {
    if (!specifier && variables.has(local))
      throw new Error(`Other chunks would miss changes to the variable ${local}`);
    return `exports.${name} = ${specifier ? 'source.' : ''}${local};`;
  });
  return (specifier ? ['{', `const source = require(${specifier});`, ...lines, '}'] : lines).join('\n');
}

/** Getters of just this form are the only ones whose names Node finds for `import`. */
function toLazyExports(file, names) {
  const getter = (name) =>
    `Object.defineProperty(exports, '${name}', { enumerable: true, get() { return lazy.${name}; } });`;
  return [
    '{',
    `const lazy = new Proxy({}, { get: (_, name) => require('./${file}')[name] });`,
    ...names.map(getter),
    '}',
  ].join('\n');
}

export function toCommonJs({ code, fileName }, chunks) {
  const variables = new Set(Array.from(code.matchAll(/^let ([\w$]+)/gm), ([, name]) => name));
  const converted = code
    .replace(IMPORT, toRequire)
    .replace(EXPORT_ALL, (_statement, file) => toLazyExports(file, chunks[file].exports))
    .replace(EXPORT, (_statement, list, specifier) => toExports(list, specifier, variables))
    // V8 folds a constant into the code that it compiles, but not a `var`.
    .replace(/^var (?=[\w$]+ = class\b)/gm, 'const ')
    // One character beyond ASCII would make the whole file slower to read and to compile.
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const left = /^(import|export)\b.*/m.exec(converted);
  if (left) throw new Error(`${fileName} has a statement with no CommonJS form: ${left[0]}`);
  return converted.replace(/^(#!.*\n)?/, "$1'use strict';\n");
}
