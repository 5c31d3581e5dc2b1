import { expect } from 'chai';
import { loadSchema } from '../../lib/entries/schema';
import { parseSax, streamElementsSync, XmlReader } from '../../lib/entries/stream';

const schema = loadSchema(`<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType>
  <sequence><element name="a" type="int" maxOccurs="unbounded"/></sequence></complexType></element></schema>`);
const DOCTYPE = '<!DOCTYPE r [<!ELEMENT r (a*)><!ELEMENT a (#PCDATA)>]>';
const cases = [
  ['a DTD', `${DOCTYPE}<r><a>1</a>\n<a k="v">2</a>\n<a>3</a></r>`, { validate: true }],
  ['a schema', '<r><a>1</a>\n<a>two</a>\n<a>3</a></r>', { schema }],
];

for (const [grammar, xml, options] of cases) {
  describe(`streams validated against ${grammar}`, () => {
    it('stop before the first invalid record', () => {
      const elements = streamElementsSync([...xml], 'a', options);
      expect(elements.next().value.textContent).to.equal('1');
      expect(() => elements.next()).to.throw('line 2');
      expect(() => [...new XmlReader(xml, options)]).to.throw('line 2');
      expect(() => parseSax(xml, {}, options)).to.throw('line 2');
    });

    it('go on if errors are listened to', () => {
      const lines = [];
      const onValidityError = (error) => lines.push(error.line);
      expect([...streamElementsSync([...xml], 'a', { ...options, onValidityError })]).to.have.length(3);
      parseSax(xml, { error: onValidityError }, options);
      expect(lines).to.deep.equal([2, 2]);
    });
  });
}
