const { SAML } = require('@node-saml/node-saml');
const { SignedXml } = require('xml-crypto');

const exclusive = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const service = 'https://service.example/login';

/** An identity provider's response for ada@example.org, with a signed assertion and so many groups. */
exports.signedResponse = (privateKey, groups = 3) => {
  const [now, soon] = [0, 3_600_000].map((delay) => new Date(Date.now() + delay).toISOString());
  const values = Array.from(
    { length: groups },
    (_, index) => `<saml:AttributeValue xsi:type="xs:string">R&amp;D ${index}</saml:AttributeValue>`,
  );
  const signer = new SignedXml({
    privateKey,
    canonicalizationAlgorithm: exclusive,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  });
  signer.addReference({
    xpath: "//*[local-name()='Assertion']",
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', exclusive],
  });
  signer.computeSignature(
    `<?xml version="1.0" encoding="UTF-8"?>
<samlp:Response xmlns:samlp="urn:oasis:names:tc:SAML:2.0:protocol" xmlns:saml="urn:oasis:names:tc:SAML:2.0:assertion"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    ID="_response" Version="2.0" IssueInstant="${now}" Destination="${service}">
  <saml:Issuer>https://provider.example</saml:Issuer>
  <samlp:Status><samlp:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></samlp:Status>
  <saml:Assertion ID="_assertion" Version="2.0" IssueInstant="${now}">
    <saml:Issuer>https://provider.example</saml:Issuer>
    <saml:Subject>
      <saml:NameID>ada@example.org</saml:NameID>
      <saml:SubjectConfirmation Method="urn:oasis:names:tc:SAML:2.0:cm:bearer">
        <saml:SubjectConfirmationData NotOnOrAfter="${soon}" Recipient="${service}"/>
      </saml:SubjectConfirmation>
    </saml:Subject>
    <saml:Conditions NotBefore="${now}" NotOnOrAfter="${soon}">
      <saml:AudienceRestriction><saml:Audience>service</saml:Audience></saml:AudienceRestriction>
    </saml:Conditions>
    <saml:AttributeStatement><saml:Attribute Name="groups">${values.join('\n')}</saml:Attribute></saml:AttributeStatement>
  </saml:Assertion>
</samlp:Response>`,
    { location: { reference: "//*[local-name()='Assertion']/*[local-name()='Issuer']", action: 'after' } },
  );
  return signer.getSignedXml();
};

/** Gives a function from a response to the profile of the user whom it logs in. */
exports.createLogin = (publicKey) => {
  const saml = new SAML({
    idpCert: publicKey,
    issuer: 'service',
    callbackUrl: service,
    wantAuthnResponseSigned: false,
  });
  return async (xml) =>
    (await saml.validatePostResponseAsync({ SAMLResponse: Buffer.from(xml).toString('base64') })).profile;
};
