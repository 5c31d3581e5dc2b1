import assert from 'node:assert/strict';
import { generateKeys } from './support/keys.cjs';
import { requireOriginal } from './support/original.cjs';
import { createLogin, signedResponse } from './support/saml.cjs';

const { privateKey, publicKey } = generateKeys();
const logIn = createLogin(publicKey);

for (const sign of [signedResponse, requireOriginal('./support/saml.cjs').signedResponse]) {
  const response = sign(privateKey);
  const { nameID, groups } = await logIn(response);
  assert.deepEqual([nameID, groups], ['ada@example.org', ['R&D 0', 'R&D 1', 'R&D 2']]);

  await assert.rejects(logIn(response.replace('ada@', 'eve@')), /Invalid signature/);
  await assert.rejects(logIn(response.replace('</samlp:Status>', '')), /samlp:Status/);
}
await assert.rejects(logIn('not XML'));
