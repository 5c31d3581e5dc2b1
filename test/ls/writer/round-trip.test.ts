import { expect } from 'chai';
import fc from 'fast-check';
import serializeAsSpecified from 'w3c-xmlserializer';
import { canonicalize, DOMImplementation, parseXml, serialize } from '../../../lib/entries/index';
import { serializeAsBrowser } from '../../../lib/ls/serialize';
import { serializerWith } from '../support';

const XMLNS = 'http://www.w3.org/2000/xmlns/';
const settings = { seed: 1, numRuns: 80 };

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
const anyText = textOf(...'x<>&"\' \t\n\r]é\x85\u2028', ']]>', '😀', '&amp;');
const prefix = fc.constantFrom('', 'p:', 'q:', 'ns1:');
const namespace = fc.constantFrom('urn:a', 'urn:b', 'urn:c&');
const name = fc
  .tuple(fc.option(namespace, { freq: 3 }), prefix, fc.constantFrom('a', 'b', '__proto__'))
  .map(([uri, prefix, local]) => [uri, uri === null ? local : prefix + local]);
const declaration = fc
  .tuple(prefix, namespace)
  .map(([prefix, uri]) => [[XMLNS, `xmlns:${prefix}`.slice(0, -1)], uri]);

function treesOf(text, attribute) {
  return fc
    .letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 4 },
        fc.record({ text }),
        fc.record({ cdata: text }),
        fc.record({ comment: textOf(...'x<&\n') }),
        { arbitrary: tie('element'), weight: 4 },
      ),
      element: fc.record({
        name,
        attributes: fc.array(attribute, { maxLength: 4 }),
        children: fc.array(tie('node'), { maxLength: 3 }),
      }),
    }))
    .element.map((tree) => {
      const document = new DOMImplementation().createDocument(null, null);
      document.append(build(tree, document));
      return document;
    });
}

function build({ text, cdata, comment, name, attributes, children }, document) {
  if (text !== undefined) return document.createTextNode(text);
  if (cdata !== undefined) return Object.assign(document.createCDATASection(''), { data: cdata });
  if (comment !== undefined) return document.createComment(comment);
  const element = document.createElementNS(...name);
  for (const [attributeName, value] of attributes) element.setAttributeNS(...attributeName, value);
  element.append(...children.map((child) => build(child, document)));
  return element;
}

/** A tree without what a writer is free to change: prefixes, declarations and the division of text. */
function meaningOf(element) {
  const attributes = [...element.attributes]
    .filter(({ namespaceURI }) => namespaceURI !== XMLNS)
    .map(({ namespaceURI, localName, value }) => `{${namespaceURI}}${localName}=${JSON.stringify(value)}`);
  const content = [...element.childNodes].map((child) =>
    child.nodeType === 1 ? meaningOf(child) : child.nodeType === 8 ? `«${child.data}»` : child.data,
  );
  return `‹{${element.namespaceURI}}${element.localName} ${attributes.sort()}|${content.join('')}›`;
}

const meaningOfText = (text) => meaningOf(parseXml(text).documentElement);
const documents = treesOf(anyText, fc.oneof(fc.tuple(name, anyText), declaration));

describe('what is written', () => {
  const writers = {
    serialize,
    'serialize with options': (node) => serialize(node, { quote: "'", asciiOnly: true }),
    serializeAsBrowser,
    canonicalize: (node) => canonicalize(node, { comments: true }),
    'canonicalize, exclusive': (node) => canonicalize(node, { comments: true, exclusive: true }),
    'LSSerializer in XML 1.1': (node) => {
      (node.ownerDocument ?? node).xmlVersion = '1.1';
      return serializerWith({ 'xml-declaration': true }).writeToString(node);
    },
  };
  for (const [title, write] of Object.entries(writers)) {
    it(`by ${title} reads back with the same meaning, also out of its context`, () => {
      const check = (document) => {
        const inner = [...document.getElementsByTagName('*')].at(-1);
        expect(meaningOfText(write(document))).to.equal(meaningOf(document.documentElement));
        expect(meaningOfText(write(inner))).to.equal(meaningOf(inner));
      };
      fc.assert(fc.property(documents, check), settings);
    });
  }

  it('of a parsed tree reads back as an equal tree', () => {
    const check = (built) => {
      const document = parseXml(serialize(built));
      expect(parseXml(serialize(document)).isEqualNode(document)).to.equal(true);
    };
    fc.assert(fc.property(documents, check), settings);
  });

  it('of a tree that has not been read is the same as of one that has', () => {
    const check = (built) => {
      const text = serialize(built);
      const read = parseXml(text);
      meaningOf(read.documentElement);
      expect(serialize(parseXml(text))).to.equal(serialize(read));
    };
    fc.assert(fc.property(documents, check), settings);
  });

  it('with indentation differs only in white space, and stays so', () => {
    const squeezed = (text) => canonicalize(parseXml(text, { stripWhiteSpace: true }), { comments: true });
    const check = (built) => {
      const plain = serialize(built);
      const indented = serialize(parseXml(plain), { indent: 2 });
      expect(squeezed(indented)).to.equal(squeezed(plain));
      expect(serialize(parseXml(indented), { indent: 2 })).to.equal(indented);
    };
    fc.assert(fc.property(documents, check), settings);
  });

  it('needs no fix-up after normalizeDocument', () => {
    const check = (document) => {
      const before = meaningOf(document.documentElement);
      document.domConfig.setParameter('cdata-sections', false);
      document.normalizeDocument();
      expect(meaningOf(document.documentElement)).to.equal(before);
      expect(parseXml(serialize(document)).isEqualNode(document)).to.equal(true);
    };
    fc.assert(fc.property(documents, check), settings);
  });

  it("is what the DOM Parsing standard's algorithm writes, where no name needs a prefix", () => {
    // That algorithm loses carriage returns, spells white space in values in hexadecimal, and does not split CDATA.
    const text = textOf(...'x<>&"\' é');
    const trees = treesOf(text, fc.tuple(fc.tuple(fc.constant(null), fc.constantFrom('a', 'b')), text));
    const check = (document) => {
      for (const element of [...document.getElementsByTagName('*')]) {
        document.renameNode(element, element.namespaceURI, element.localName);
      }
      expect(serializeAsBrowser(document)).to.equal(serializeAsSpecified(document));
    };
    fc.assert(fc.property(trees, check), settings);
  });
});
