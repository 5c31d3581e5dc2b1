import { expect } from 'chai';
import { DOMImplementation } from '../../lib/entries/index';
import { expectError } from './support';

describe('DOMImplementation', () => {
  const implementation = new DOMImplementation();
  const doctypeWith = (subset) => implementation.createDocumentType('a', '', '', subset);

  it('writes an internal subset back as it was given', () => {
    const subset = ` <!ENTITY e "]><b/>"> <!-- ]> ' --> <?p ]> ?> %more; <!ATTLIST a b CDATA '>'>`;
    expect(String(doctypeWith(subset))).to.equal(`<!DOCTYPE a [${subset}]>`);
  });

  it('refuses an internal subset that would end its doctype, or run on past it', () => {
    for (const subset of [
      ']><b/><!--',
      '<!--',
      '<?p',
      '<!ENTITY e "',
      '<!ENTITY e ]>',
      '<b/>',
      '<![INCLUDE[',
    ]) {
      expectError(() => doctypeWith(subset), 'InvalidCharacterError');
    }
    expect(() => doctypeWith('<!-- c -->]>')).to.throw('"]>" at offset 10');
  });

  it("takes xmldom's loose arguments, except in an HTML document", () => {
    expect(implementation.createDocument().documentElement).to.equal(null);
    expect(implementation.createDocument('', '', 0).documentElement).to.equal(null);
    expect(implementation.createDocumentType('a').publicId).to.equal('');

    const strict = implementation.createHTMLDocument().implementation;
    expect(() => strict.createDocument('')).to.throw(TypeError);
    expect(() => strict.createDocument('', '', false)).to.throw(TypeError);
    expect(() => strict.createDocumentType('a')).to.throw(TypeError);
    expect(strict.createDocument(null, undefined).documentElement.tagName).to.equal('undefined');
  });
});
