import { expect } from 'chai';
import fc from 'fast-check';
import {
  DOMException,
  ElementEditVAL,
  ExceptionVAL,
  NodeEditVAL,
  parseXml,
  serialize,
} from '../../../lib/entries/index';
import { loadSchema } from '../../../lib/entries/schema';

const { VAL_WF, VAL_NS_WF, VAL_INCOMPLETE, VAL_SCHEMA, VAL_TRUE, VAL_FALSE, VAL_UNKNOWN } = NodeEditVAL;
const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const namesIn = (list) => Array.from(list, ({ name }) => name).join(' ');

const XML = '<list kind="a"><title>T</title><item>1</item></list>';
const DTD = `<!DOCTYPE list [
  <!ELEMENT list (title, note?, item+)> <!ATTLIST list kind (a|b) #REQUIRED lang NMTOKEN "en">
  <!ELEMENT title (#PCDATA)> <!ELEMENT note EMPTY> <!ELEMENT item (#PCDATA)>]>`;
const schemaText = (content) => `<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema">${content}</s:schema>`;
const XSD = schemaText(`<s:element name="list"><s:complexType>
  <s:sequence>
    <s:element name="title" type="s:string"/>
    <s:element name="note" minOccurs="0"><s:complexType/></s:element>
    <s:element name="item" type="s:integer" nillable="true" maxOccurs="unbounded"/>
  </s:sequence>
  <s:attribute name="kind" use="required"><s:simpleType><s:restriction base="s:token">
    <s:enumeration value="a"/><s:enumeration value="b"/>
  </s:restriction></s:simpleType></s:attribute>
  <s:attribute name="lang" type="s:NMTOKEN" default="en"/>
</s:complexType></s:element>`);

function annotated(xsd, xml) {
  const document = parseXml(xml);
  loadSchema(xsd).annotate(document);
  return document;
}

function partsOf(document) {
  const list = document.documentElement;
  return {
    document,
    list,
    title: list.firstChild,
    item: list.lastChild,
    make: (name) => document.createElement(name),
  };
}

const kinds = { 'a DTD': () => partsOf(parseXml(DTD + XML)), 'a schema': () => partsOf(annotated(XSD, XML)) };

describe('DOM Level 3 Validation', () => {
  for (const [kind, open] of Object.entries(kinds)) {
    describe(`with ${kind}`, () => {
      it('lists what is allowed', () => {
        const { list, title, item } = open();
        expect(namesIn(list.allowedChildren)).to.equal('title note item');
        expect(namesIn(list.allowedFirstChildren)).to.equal('title');
        expect(namesIn(title.allowedNextSiblings)).to.equal('note item');
        expect(namesIn(title.allowedPreviousSiblings)).to.equal('');
        expect(namesIn(item.allowedParents)).to.equal('list');
        expect([list.allowedAttributes, list.requiredAttributes].map(namesIn)).to.deep.equal([
          'kind lang',
          'kind',
        ]);
        expect(list.getAttributeNode('kind').enumeratedValues).to.deep.equal(['a', 'b']);
        expect(list.getAttributeNode('lang').defaultValue).to.equal('en');
        expect(list.contentType).to.equal(ElementEditVAL.VAL_ELEMENTS_CONTENTTYPE);
      });

      it('says which edits can be made', () => {
        const { document, list, title, item, make } = open();
        const filled = make('item');
        filled.append(make('note'));
        const allowed = [
          list.canAppendChild(make('item')),
          list.canInsertBefore(make('note'), item),
          list.canRemoveChild(item),
          list.canSetAttribute('kind', 'b'),
          list.canRemoveAttribute('lang'),
          list.canSetTextContent(' '),
        ];
        const refused = [
          list.canAppendChild(make('note')),
          list.canAppendChild(title),
          list.canAppendChild(filled),
          list.canAppendChild(list),
          list.canRemoveChild(title),
          list.canSetAttribute('kind', 'c'),
          list.canSetAttribute('a b', ''),
          list.canRemoveAttribute('kind'),
          list.canSetTextContent('x'),
          document.canReplaceChild(make('title'), list),
        ];
        expect(allowed).to.deep.equal(allowed.map(() => VAL_TRUE));
        expect(refused).to.deep.equal(refused.map(() => VAL_FALSE));
        expect(make('other').canAppendChild(make('item'))).to.equal(VAL_UNKNOWN);
      });

      it('tells an unfinished element from a valid one', () => {
        const { document, list, title, item } = open();
        const errors = [];
        document.domConfig.setParameter('error-handler', (error) => errors.push(error.relatedData));
        expect([document.validateDocument(), list.nodeValidity(VAL_SCHEMA)]).to.deep.equal([
          VAL_TRUE,
          VAL_TRUE,
        ]);
        item.remove();
        expect([list.nodeValidity(VAL_INCOMPLETE), title.nodeValidity(VAL_SCHEMA)]).to.deep.equal([
          VAL_TRUE,
          VAL_TRUE,
        ]);
        expect([document.validateDocument(), list.nodeValidity(VAL_SCHEMA)]).to.deep.equal([
          VAL_FALSE,
          VAL_FALSE,
        ]);
        expect(errors).to.have.ordered.members([list]);
      });
    });
  }

  it('checks text against its simple type', () => {
    const text = kinds['a schema']().item.firstChild;
    expect([text.canAppendData('0'), text.canInsertData(0, 'x'), text.canDeleteData(0, 1)]).to.deep.equal([
      VAL_TRUE,
      VAL_FALSE,
      VAL_FALSE,
    ]);
    expect(() => text.canInsertData(2, ''))
      .to.throw(DOMException)
      .with.property('name', 'IndexSizeError');
  });

  it('follows xsi:type and xsi:nil', () => {
    const { item } = kinds['a schema']();
    item.setAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:s', 'http://www.w3.org/2001/XMLSchema');
    const asType = (type) => item.canSetAttributeNS(XSI, 'xsi:type', type);
    expect(['s:byte', 's:negativeInteger', 's:string'].map(asType)).to.deep.equal([
      VAL_TRUE,
      VAL_FALSE,
      VAL_FALSE,
    ]);
    expect(item.canSetAttributeNS(XSI, 'xsi:nil', 'true')).to.equal(VAL_FALSE);
    item.textContent = '';
    item.setAttributeNS(XSI, 'xsi:nil', 'true');
    expect(item.canSetTextContent('1')).to.equal(VAL_FALSE);
  });

  it('lists wildcards and substitutes', () => {
    const xsd =
      schemaText(`<s:element name="head" abstract="true"/><s:element name="member" substitutionGroup="head"/>
      <s:element name="r"><s:complexType><s:choice maxOccurs="unbounded">
        <s:element ref="head"/><s:any namespace="urn:a" processContents="skip"/>
      </s:choice><s:anyAttribute namespace="##other"/></s:complexType></s:element>`);
    const { document, list, item } = partsOf(annotated(xsd, '<r><member/></r>'));
    expect([...item.allowedNextSiblings]).to.deep.equal([
      { namespaceURI: null, name: 'member' },
      { namespaceURI: 'urn:a', name: null },
    ]);
    expect(namesIn(list.allowedAttributes)).to.equal('##other');
    expect(list.canAppendChild(document.createElementNS('urn:a', 'x'))).to.equal(VAL_TRUE);
  });

  it('follows a hint only through a resolver', () => {
    const { document, list } = partsOf(
      parseXml(`<list xmlns:i="${XSI}" i:noNamespaceSchemaLocation="list.xsd"/>`),
    );
    expect([list.allowedChildren, document.validateDocument()]).to.deep.equal([null, VAL_UNKNOWN]);
    document.domConfig.setParameter('resource-resolver', () => ({ stringData: XSD }));
    expect(namesIn(list.allowedChildren)).to.equal('title note item');
  });

  it('checks well-formedness without a schema', () => {
    const { document, list } = partsOf(parseXml(XML));
    list.setAttribute('p:a', '');
    expect([VAL_WF, VAL_NS_WF].map((type) => document.nodeValidity(type))).to.deep.equal([
      VAL_TRUE,
      VAL_FALSE,
    ]);
    list.append(document.createComment('--'));
    expect(list.nodeValidity(VAL_WF)).to.equal(VAL_FALSE);
    expect(() => (document.continuousValidityChecking = true)).to.throw(ExceptionVAL);
  });

  it('lets scripts use the names defaultValue and contentType', () => {
    const { list } = partsOf(parseXml(XML));
    expect(Object.assign(list, { defaultValue: 1, contentType: 'x' })).to.include({
      defaultValue: 1,
      contentType: 'x',
    });
  });

  describe('continuous checking', () => {
    const badEdits = {
      appendChild: ({ list, make }) => list.appendChild(make('note')),
      append: ({ list, make }) => list.append(make('item'), 'text'),
      remove: ({ title }) => title.remove(),
      replaceWith: ({ title, make }) => title.replaceWith(make('item')),
      replaceChildren: ({ list, item }) => list.replaceChildren(item),
      moveBefore: ({ list, title }) => list.moveBefore(title, null),
      'a move out of the document': ({ title, make }) => make('x').append(title),
      adoptNode: ({ title }) => parseXml('<x/>').adoptNode(title),
      renameNode: ({ document, title }) => document.renameNode(title, null, 'note'),
      innerHTML: ({ list }) => (list.innerHTML = '<item/>'),
      deleteContents: ({ document, title }) => {
        const range = document.createRange();
        range.selectNode(title);
        range.deleteContents();
      },
      textContent: ({ list }) => (list.textContent = 'x'),
      data: ({ item }) => (item.firstChild.data = 'x'),
      replaceWholeText: ({ item }) => item.firstChild.replaceWholeText('x'),
      setAttribute: ({ list }) => list.setAttribute('other', ''),
      'Attr.value': ({ list }) => (list.getAttributeNode('kind').value = 'c'),
      setAttributeNode: ({ document, list }) => list.setAttributeNode(document.createAttribute('kind')),
      removeAttribute: ({ list }) => list.removeAttribute('kind'),
    };
    for (const [name, edit] of Object.entries(badEdits)) {
      it(`refuses ${name}, and changes nothing`, () => {
        const parts = kinds['a schema']();
        const before = serialize(parts.document);
        parts.document.continuousValidityChecking = true;
        expect(() => edit(parts))
          .to.throw(DOMException)
          .with.property('code', 16);
        expect(serialize(parts.document)).to.equal(before);
        parts.document.continuousValidityChecking = false;
        edit(parts);
      });
    }

    it('judges an edit of several steps by its outcome', () => {
      const { document, item } = kinds['a schema']();
      document.continuousValidityChecking = true;
      item.textContent = '-1';
      item.firstChild.splitText(1);
      item.normalize();
      expect(item.firstChild.data).to.equal('-1');
    });

    it('cannot be turned on for an invalid document', () => {
      const document = parseXml(`${DTD}<list/>`);
      expect(() => (document.continuousValidityChecking = true)).to.throw('not valid');
      expect(document.continuousValidityChecking).to.equal(false);
    });

    it('takes just the edits that keep the children a beginning of the model', () => {
      const edits = fc.array(fc.tuple(fc.constantFrom('title', 'note', 'item', null), fc.nat(4)));
      const property = fc.property(fc.constantFrom(...Object.values(kinds)), edits, (open, steps) => {
        const { document, list, make } = open();
        document.continuousValidityChecking = true;
        for (const [name, place] of steps) {
          const child = list.childNodes[place] ?? null;
          if (name === null && child === null) continue;
          const names = Array.from(list.childNodes, ({ nodeName }) => nodeName);
          const wanted = name === null ? names.toSpliced(place, 1) : names.toSpliced(place, 0, name);
          const edit = () => (name === null ? child.remove() : list.insertBefore(make(name), child));
          if (/^(title(note)?(item)*)?$/.test(wanted.join(''))) edit();
          else expect(edit).to.throw(DOMException);
        }
      });
      fc.assert(property, { seed: 1, numRuns: 40 });
    });
  });
});
