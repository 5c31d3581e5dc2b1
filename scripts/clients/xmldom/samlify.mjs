import assert from 'node:assert/strict';
import samlify from 'samlify';

const provider = samlify.IdentityProvider({
  metadata: `<?xml version="1.0"?>
<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://provider.example">
  <md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
    <md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="https://provider.example/?a&amp;b"/>
  </md:IDPSSODescriptor>
</md:EntityDescriptor>`,
});
assert.equal(provider.entityMeta.getSingleSignOnService('post'), 'https://provider.example/?a&b');

const service = samlify.ServiceProvider({
  entityID: 'https://service.example',
  assertionConsumerService: [
    { Binding: samlify.Constants.namespace.binding.post, Location: 'https://service.example/login' },
  ],
});
samlify.setSchemaValidator({ validate: async () => true });
const { id, context } = service.createLoginRequest(provider, 'post');
const { extract } = await provider.parseLoginRequest(service, 'post', { body: { SAMLRequest: context } });
assert.deepEqual([extract.request.id, extract.issuer], [id, 'https://service.example']);

assert.throws(
  () => samlify.IdentityProvider({ metadata: '<EntityDescriptor>&unknown;</EntityDescriptor>' }),
  /entity not found/,
);
