// Every entry offers the same things under import and require, and shares the root's classes.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Document, Node } from 'tridom';
import { parseHtml } from 'tridom/html';
import { parseMicroXml } from 'tridom/microxml';

const require = createRequire(import.meta.url);
const subpaths = Object.keys(require('tridom/package.json').exports).filter(
  (path) => !path.endsWith('.json'),
);
for (const entry of subpaths.map((path) => `tridom${path.slice(1)}`)) {
  const [imported, required] = [await import(entry), require(entry)];
  assert.notDeepEqual(Object.keys(required), []);
  for (const name of Object.keys(required))
    assert.equal(imported[name], required[name], `${name} of ${entry}`);
}

assert.equal(require('tridom/lib/dom').Node, Node);
assert.ok(parseHtml('<p>') instanceof Document);
assert.ok(parseMicroXml('<a/>') instanceof Document);
