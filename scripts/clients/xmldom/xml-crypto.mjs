import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { generateKeys } from './support/keys.cjs';
import { requireOriginal } from './support/original.cjs';

const { privateKey, publicKey } = generateKeys();
const [onTridom, onXmldom] = [createRequire(import.meta.url), requireOriginal];

const invoice = `<?xml version="1.0" encoding="UTF-8"?>
<!-- sent by post too -->
<batch xmlns="urn:batch" xmlns:i="urn:invoice" xmlns:unused="urn:unused">\r
  <i:invoice z="1" a="tab&#9;line&#10;return&#13;" i:b='"quoted"' xml:lang="de">
    <i:to>Müller &amp; Söhne 𝄞&#13;</i:to><note xmlns=""><![CDATA[<raw> &]]></note><empty/>
    <i:total>100</i:total>
  </i:invoice>
</batch>`;

function sign(require, canonicalizationAlgorithm, xpath) {
  const signatureAlgorithm = 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256';
  const signer = new (require('xml-crypto').SignedXml)({
    privateKey,
    canonicalizationAlgorithm,
    signatureAlgorithm,
  });
  signer.addReference({
    xpath,
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', canonicalizationAlgorithm],
  });
  signer.computeSignature(invoice, { prefix: 'ds' });
  return signer.getSignedXml();
}

function verifies(require, xml) {
  const document = new (require('@xmldom/xmldom').DOMParser)().parseFromString(xml, 'text/xml');
  const verifier = new (require('xml-crypto').SignedXml)({ publicCert: publicKey });
  verifier.loadSignature(document.getElementsByTagName('ds:Signature')[0]);
  return verifier.checkSignature(xml);
}

for (const algorithm of [
  'http://www.w3.org/2001/10/xml-exc-c14n#',
  'http://www.w3.org/TR/2001/REC-xml-c14n-20010315',
]) {
  for (const xpath of ['/*', "//*[local-name()='invoice']"]) {
    for (const signer of [onTridom, onXmldom]) {
      const signed = sign(signer, algorithm, xpath);
      for (const verifier of [onTridom, onXmldom]) {
        assert.equal(verifies(verifier, signed), true, signed);
        assert.equal(verifies(verifier, signed.replace('>100<', '>900<')), false);
      }
    }
  }
}
