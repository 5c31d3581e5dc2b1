import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { parse } from 'plist';

for (const client of ['plist', 'xml-crypto']) {
  const requireAsClient = createRequire(import.meta.resolve(client));
  assert.equal(requireAsClient('@xmldom/xmldom/package.json').name, 'tridom');
}
assert.deepEqual(parse('<plist><array><string>a</string></array></plist>'), ['a']);
