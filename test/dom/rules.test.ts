import { expect } from 'chai';
import { parseXml } from '../../lib/entries/index';
import { bothRules, namesOf } from './support';

const xml = `<!DOCTYPE r [<!ATTLIST r d CDATA "default" key ID #IMPLIED>]>
<r key="k" id="i" xmlns:p="urn:p" p:a="1">abcd</r>`;

/** Each case with its result under `w3c` and under `whatwg` rules. An error is given by its name. */
const cases = {
  'inserting a foreign node': [
    (root) => root.appendChild(parseXml('<x/>').documentElement).ownerDocument === root.ownerDocument,
    'WrongDocumentError',
    true,
  ],
  'adopting a doctype': [
    (_, document) => document.adoptNode(document.doctype).name,
    'NotSupportedError',
    'r',
  ],
  'importing a doctype': [
    (_, document) => document.importNode(document.doctype).name,
    'NotSupportedError',
    'r',
  ],
  'the owner of a new doctype': [
    (_, document) => document.implementation.createDocumentType('t', '', '').ownerDocument === null,
    true,
    false,
  ],
  'a doctype in use': [
    (_, document) => document.implementation.createDocument(null, 'x', document.doctype).doctype.name,
    'WrongDocumentError',
    'r',
  ],
  'an absent public identifier': [(_, document) => document.doctype.publicId, null, ''],
  'the children of an attribute': [(root) => namesOf(root.attributes[0].childNodes), ['#text'], []],
  'appending to an attribute': [
    (root, document) =>
      root.attributes[0].appendChild(document.createTextNode('!')) && root.getAttribute('key'),
    'k!',
    'HierarchyRequestError',
  ],
  'whether a default is specified': [(root) => root.getAttributeNode('d').specified, false, true],
  'removing a default': [(root) => root.removeAttribute('d') ?? root.getAttribute('d'), 'default', null],
  'the defaults of a new element': [
    (_, document) => document.createElement('r').getAttributeNames(),
    ['d'],
    [],
  ],
  IDs: [(_, document) => ['k', 'i'].filter((id) => document.getElementById(id)), ['k'], ['i']],
  'an absent attribute': [(root) => root.getAttribute('none'), '', null],
  'a name without namespaces': [(_, document) => document.createElement('p:x').localName, null, 'p:x'],
  'the local name of text': [(root) => root.firstChild.localName, null, undefined],
  'assigning a prefix': [
    (root) => Object.assign(root.getAttributeNode('p:a'), { prefix: 'q' }).name,
    'q:a',
    'p:a',
  ],
  'a name that is not XML': [
    (_, document) => document.createElement('a$').tagName,
    'InvalidCharacterError',
    'a$',
  ],
  'two colons': [(_, document) => document.createElementNS('u', 'a:b:c').localName, 'NamespaceError', 'b:c'],
  'a leading colon': [
    (_, document) => document.createElementNS('u', ':a'),
    'NamespaceError',
    'InvalidCharacterError',
  ],
  'an empty root name': [
    (_, document) => document.implementation.createDocument(null, '').firstChild,
    'InvalidCharacterError',
    null,
  ],
  'setting an attribute with a new prefix': [
    (root) => root.setAttributeNS('urn:p', 'q:a', '2') ?? root.getAttributeNodeNS('urn:p', 'a').name,
    'q:a',
    'p:a',
  ],
  'the prefix xml': [(root) => root.lookupNamespaceURI('xml'), null, 'http://www.w3.org/XML/1998/namespace'],
  'a CDATA section with its own end': [
    (_, document) => document.createCDATASection(']]>').data,
    ']]>',
    'InvalidCharacterError',
  ],
  'a wrong type and a wrong place at once': [
    (root, document) => root.insertBefore(document.createAttribute('x'), document.doctype),
    'HierarchyRequestError',
    'NotFoundError',
  ],
  'a doctype after the root': [
    (_, document) => document.appendChild(document.removeChild(document.doctype)).name,
    'r',
    'HierarchyRequestError',
  ],
  'a negative count': [(root) => root.firstChild.substringData(1, -1), 'IndexSizeError', 'bcd'],
  'equality with and without namespaces': [
    (_, document) => document.createElement('x').isEqualNode(document.createElementNS(null, 'x')),
    false,
    true,
  ],
  'the empty prefix': [
    (_, document) => document.createElementNS('urn:d', 'x').lookupNamespaceURI(''),
    null,
    'urn:d',
  ],
  'appending to a doctype': [
    (root, document) => document.doctype.appendChild(root),
    'NoModificationAllowedError',
    'HierarchyRequestError',
  ],
  'xml:base': [
    (root) => root.setAttribute('xml:base', 'urn:base') ?? root.baseURI,
    'urn:base',
    'about:blank',
  ],
};

bothRules.forEach((rules, column) => {
  describe(`the ${rules} rules`, () => {
    for (const [title, [action, ...results]] of Object.entries(cases)) {
      it(`decide ${title}`, () => {
        const document = parseXml(xml, { rules });
        let result;
        try {
          result = action(document.documentElement, document);
        } catch (error) {
          result = error.name;
        }
        expect(result).to.eql(results[column]);
      });
    }
  });
});
