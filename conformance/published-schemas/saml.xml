<samlp:Response xmlns:samlp="urn:oasis:names:tc:SAML:2.0:protocol" xmlns:saml="urn:oasis:names:tc:SAML:2.0:assertion"
    xmlns:ds="http://www.w3.org/2000/09/xmldsig#" xmlns:xenc="http://www.w3.org/2001/04/xmlenc#"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    ID="_r1" Version="2.0" IssueInstant="2024-05-01T10:00:00Z" Destination="https://sp.example/acs" InResponseTo="_q1">
  <saml:Issuer>https://idp.example</saml:Issuer>
  <samlp:Extensions><x:trace xmlns:x="urn:example" hops="2"/></samlp:Extensions>
  <samlp:Status><samlp:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></samlp:Status>
  <saml:Assertion ID="_a1" Version="2.0" IssueInstant="2024-05-01T10:00:00.250Z">
    <saml:Issuer>https://idp.example</saml:Issuer>
    <ds:Signature>
      <ds:SignedInfo>
        <ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>
        <ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/>
        <ds:Reference URI="#_a1">
          <ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms>
          <ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/>
          <ds:DigestValue>ZGlnZXN0</ds:DigestValue>
        </ds:Reference>
      </ds:SignedInfo>
      <ds:SignatureValue>c2lnbmF0
        dXJlIQ==</ds:SignatureValue>
      <ds:KeyInfo><ds:X509Data><ds:X509Certificate>Y2VydA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
    </ds:Signature>
    <saml:Subject>
      <saml:NameID Format="urn:oasis:names:tc:SAML:2.0:nameid-format:transient">_n1</saml:NameID>
      <saml:SubjectConfirmation Method="urn:oasis:names:tc:SAML:2.0:cm:bearer">
        <saml:SubjectConfirmationData NotOnOrAfter="2024-05-01T10:05:00Z" InResponseTo="_q1"/>
      </saml:SubjectConfirmation>
    </saml:Subject>
    <saml:Conditions NotBefore="2024-05-01T09:59:00Z">
      <saml:AudienceRestriction><saml:Audience>https://sp.example</saml:Audience></saml:AudienceRestriction>
      <saml:Condition xsi:type="saml:ProxyRestrictionType" Count="1"/>
    </saml:Conditions>
    <saml:AuthnStatement AuthnInstant="2024-05-01T10:00:00Z">
      <saml:AuthnContext><saml:AuthnContextClassRef>urn:example:password</saml:AuthnContextClassRef></saml:AuthnContext>
    </saml:AuthnStatement>
    <saml:AttributeStatement>
      <saml:Attribute Name="age"><saml:AttributeValue xsi:type="xs:int">41</saml:AttributeValue></saml:Attribute>
      <saml:Attribute Name="phone"><saml:AttributeValue xsi:nil="true"/></saml:Attribute>
    </saml:AttributeStatement>
  </saml:Assertion>
  <saml:EncryptedAssertion>
    <xenc:EncryptedData><xenc:CipherData><xenc:CipherValue>c2VjcmV0</xenc:CipherValue></xenc:CipherData></xenc:EncryptedData>
  </saml:EncryptedAssertion>
</samlp:Response>
