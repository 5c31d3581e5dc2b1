import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

// Were the override to miss a copy, the other clients would pass on xmldom itself.
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const copies = Object.keys(packages).filter((path) => path.endsWith('/xmldom'));
assert.deepEqual(
  copies.map((path) => packages[path].name),
  ['tridom'],
);
