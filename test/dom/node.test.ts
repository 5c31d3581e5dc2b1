import { expect } from 'chai';
import { inspect } from 'node:util';
import * as tridom from '../../lib/entries/index';
import { bothRules, expectError, namesOf, outline, parseRoot } from './support';

const {
  Node,
  Element,
  Text,
  Document,
  DOMException,
  DOMImplementation,
  DOMImplementationRegistry,
  parseXml,
} = tridom;

describe('the shape of nodes', () => {
  const document = parseXml('<!DOCTYPE a><a b="c">text<!--d--><?e f?><![CDATA[g]]></a>');
  const root = document.documentElement;
  const nodes = [document, document.doctype, root, root.attributes[0], ...root.childNodes];

  it('lets the accessors of Node.prototype read every kind of node', () => {
    const read = (name) =>
      nodes.map((node) => Object.getOwnPropertyDescriptor(Node.prototype, name).get.call(node));
    expect(read('nodeType')).to.eql([9, 10, 1, 2, 3, 8, 7, 4]);
    expect(read('nodeName')).to.eql(['#document', 'a', 'a', 'b', '#text', '#comment', 'e', '#cdata-section']);
    expect(read('textContent')).to.eql([null, null, 'textg', 'c', 'text', 'd', 'f', 'g']);
  });

  it('has the standard names and prototype chain', () => {
    expect(nodes.map((node) => Object.prototype.toString.call(node).slice(8, -1)).join()).to.equal(
      'Document,DocumentType,Element,Attr,Text,Comment,ProcessingInstruction,CDATASection',
    );
    expect(Object.getPrototypeOf(Element.prototype)).to.equal(Node.prototype);
    expect([Node.name, Node.TEXT_NODE, root.DOCUMENT_POSITION_CONTAINS]).to.eql(['Node', 3, 8]);
  });

  it('keeps its state out of the way of clients', () => {
    expect(nodes.flatMap(Object.keys)).to.eql([]);
    expect(['length', 'data', 'documentElement'].filter((name) => name in root)).to.eql([]);
    expect(['remove', 'before'].filter((name) => name in document)).to.eql([]);
  });

  it('has an own documentElement only while there is a root', () => {
    const copy = document.cloneNode(true);
    expect(Object.hasOwn(copy, 'documentElement')).to.equal(true);
    copy.documentElement.remove();
    expect([Object.hasOwn(copy, 'documentElement'), copy.documentElement]).to.eql([false, null]);
  });

  it('prints briefly', () => {
    expect(inspect([root, root.firstChild, root.attributes])).to.equal(
      '[ Element <a b="c">, Text "text", NamedNodeMap [ Attr b="c" ] ]',
    );
  });

  it('can be constructed without a document', () => {
    const parent = new Document().createElement('p');
    parent.append(new Text('a'), new tridom.Comment());
    expect(outline(parent)).to.equal('p("a" #comment"")');
    expect(parent.firstChild.ownerDocument).to.equal(parent.ownerDocument);
  });

  it('hide their newer methods from a with statement', () => {
    const hiddenOf = ({ prototype }) => Object.keys(prototype[Symbol.unscopables]);
    expect(hiddenOf(Document)).to.eql(['append', 'prepend', 'replaceChildren']);
    expect(hiddenOf(Text)).to.eql(['after', 'before', 'remove', 'replaceWith']);
    expect(hiddenOf(Element)).to.eql([...hiddenOf(Document), ...hiddenOf(Text)]);
  });

  it('cannot be constructed where the standard has no constructor', () => {
    for (const name of [
      'Node',
      'Element',
      'Attr',
      'CharacterData',
      'CDATASection',
      'NodeList',
      'NamedNodeMap',
      'DocumentType',
      'Entity',
      'EntityReference',
      'Notation',
      'TypeInfo',
      'AbstractRange',
      'MutationRecord',
      'NodeIterator',
      'TreeWalker',
      'XMLDocument',
    ]) {
      expect(() => new tridom[name](), name).to.throw(TypeError, 'Illegal constructor');
    }
    expectError(() => new tridom.ProcessingInstruction('a', '?>'), 'InvalidCharacterError');
  });

  it('knows where it was parsed, also in another document', () => {
    const element = parseRoot('<a>\n  <b c="d"/></a>').lastChild;
    new Document().append(element);
    const attribute = element.attributes[0];
    expect([element.lineNumber, element.columnNumber, attribute.columnNumber]).to.eql([2, 3, 6]);
    expect(document.createElement('x').lineNumber).to.equal(undefined);
  });
});

describe('DOMException', () => {
  it('has a code and a name, and is an instance of the global class', () => {
    for (const error of [new DOMException('gone', 'NotFoundError'), new DOMException(8, 'gone')]) {
      expect([error.code, error.name, error.message]).to.eql([8, 'NotFoundError', 'gone']);
      expect(error).to.be.instanceOf(globalThis.DOMException);
    }
  });
});

describe('DOMImplementationRegistry', () => {
  it('gives the w3c rules, for the features that exist', () => {
    const implementation = DOMImplementationRegistry.getDOMImplementation('XML 3.0 +LS Traversal');
    expect(implementation.hasFeature('Nope', '9')).to.equal(false);
    expect(new DOMImplementation().hasFeature('Nope', '9')).to.equal(true);
    expect(DOMImplementationRegistry.getDOMImplementation('XML 9.0')).to.equal(null);
    expect(DOMImplementationRegistry.getDOMImplementationList('Nope').length).to.equal(0);
  });
});

describe('user data', () => {
  it('tells its handler of each operation, once that is complete', () => {
    const root = parseRoot('<a><b/></a>');
    const seen = [];
    root.setUserData('key', 1, (operation, key, data, source, copy) =>
      seen.push([operation, copy && outline(copy)]),
    );
    root.cloneNode(true);
    new Document().importNode(root);
    root.ownerDocument.renameNode(root, null, 'c');
    new Document().adoptNode(root);
    expect(seen).to.eql([
      [1, 'a(b())'],
      [2, 'a()'],
      [4, null],
      [5, null],
    ]);
    expect([root.setUserData('key', null), root.getUserData('key')]).to.eql([1, null]);
  });
});

describe('entities', () => {
  const xml =
    '<!DOCTYPE a [<!ENTITY e "x<b c=\'d\'/>"><!ENTITY t "y"><!ENTITY bad "<">]><a v="1&t;">&e;z&t;</a>';
  const parse = () => parseRoot(xml, { rules: 'w3c', entityReferences: true });

  it('have children whether or not they are referred to, unless they are ill-formed', () => {
    expect([...parseXml(xml).doctype.entities].map(outline)).to.eql(['e("x" b c=d())', 't("y")', 'bad()']);
  });

  it('are read-only all the way down, but a clone of their content is not', () => {
    const element = parse().firstChild.lastChild;
    expectError(() => element.setAttribute('c', ''), 'NoModificationAllowedError');
    expectError(() => (element.attributes[0].firstChild.data = ''), 'NoModificationAllowedError');
    expectError(() => element.remove(), 'NoModificationAllowedError');
    const copy = element.cloneNode();
    copy.setAttribute('c', 'e');
    expect(outline(copy)).to.equal('b c=e()');
  });

  it('stay among the children of an attribute', () => {
    expect(namesOf(parse().attributes[0].childNodes)).to.eql(['#text', 't']);
  });

  it('count towards the whole text', () => {
    const root = parse();
    expect(root.childNodes[1].wholeText).to.equal('zy');
    root.childNodes[1].replaceWholeText('w');
    expect(namesOf(root.childNodes)).to.eql(['e', '#text']);
  });

  it('take the content that their new document declares', () => {
    const document = parseXml('<!DOCTYPE o [<!ENTITY e "other">]><o/>', { rules: 'w3c' });
    expect(outline(document.importNode(parse().firstChild))).to.equal('e("other")');
    expect(outline(document.adoptNode(parse()))).to.equal('a v=1y(e("other") "z" t())');
  });
});

for (const rules of bothRules) {
  describe(`a tree 100,000 deep under ${rules} rules`, () => {
    it('is cloned, compared, searched, normalised and adopted without recursion', () => {
      const document = parseXml('<a/>', { rules });
      let leaf = document.documentElement;
      for (let depth = 1; depth < 100_000; depth++) leaf = leaf.appendChild(document.createElement('a'));
      leaf.append('x', 'y');
      document.normalize();
      const copy = document.cloneNode(true);
      expect(copy.isEqualNode(document)).to.equal(true);
      expect(copy.getElementsByTagName('a').length).to.equal(100_000);
      expect(copy.documentElement.textContent).to.equal('xy');
      expect(leaf.compareDocumentPosition(document)).to.equal(10);
      expect(leaf.lookupNamespaceURI('p')).to.equal(null);
      copy.adoptNode(document.documentElement);
      expect(leaf.firstChild.ownerDocument === copy).to.equal(true);
    });
  });
}
