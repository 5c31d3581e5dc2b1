import assert from 'node:assert/strict';
import { promisify } from 'node:util';
import onTridom from 'xml-encryption';
import { generateKeys } from './support/keys.cjs';
import { requireOriginal } from './support/original.cjs';

const { privateKey, publicKey } = generateKeys();
const secret = '<card number="4111">Zoë &amp; co</card>';

for (const { encrypt } of [onTridom, requireOriginal('xml-encryption')]) {
  const encrypted = await promisify(encrypt)(secret, {
    rsa_pub: publicKey,
    pem: publicKey.replaceAll('PUBLIC KEY', 'CERTIFICATE'),
    encryptionAlgorithm: 'http://www.w3.org/2009/xmlenc11#aes256-gcm',
    keyEncryptionAlgorithm: 'http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p',
  });
  assert.doesNotMatch(encrypted, /card number/);
  assert.equal(await promisify(onTridom.decrypt)(encrypted, { key: privateKey }), secret);
}
