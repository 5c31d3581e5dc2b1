import { expect } from 'chai';
import { parseXml, serialize } from '../../lib/entries/index';
import { expectError, outline } from '../dom/support';
import { configure, parserWith } from './support';

describe('DOMConfiguration', () => {
  it('refuses unknown names, wrong types and unsupported values, and changes nothing', () => {
    const { domConfig } = parserWith();
    const refusals = [
      ['__proto__', true, 'NotFoundError'],
      ['comments', 'no', 'TypeMismatchError'],
      ['error-handler', {}, 'TypeMismatchError'],
      ['schema-type', 'urn:relax', 'NotSupportedError'],
      ['well-formed', false, 'NotSupportedError'],
    ];
    for (const [name, value, errorName] of refusals) {
      expect(domConfig.canSetParameter(name, value)).to.equal(false);
      expectError(() => domConfig.setParameter(name, value), errorName);
      expect(() => domConfig.setParameter(name, value)).to.throw(name);
    }
    expect(domConfig.getParameter('infoset')).to.equal(true);
  });

  it('keeps dependent parameters in step', () => {
    const { domConfig } = configure(parseXml('<a/>'), {
      'canonical-form': true,
      validate: true,
      'validate-if-schema': true,
    });
    const values = () =>
      ['canonical-form', 'entities', 'validate'].map((name) => domConfig.getParameter(name));
    expect(values()).to.eql([true, false, false]);
    domConfig.setParameter('ENTITIES', null);
    expect(values()).to.eql([false, true, false]);
    expect(parseXml('<a/>').domConfig.getParameter('validate-if-schema')).to.equal(false);
  });
});

describe('normalizeDocument', () => {
  function normalized(document, parameters?) {
    const errors = [];
    configure(document, {
      'error-handler': ({ type }) => void errors.push(type),
      ...parameters,
    }).normalizeDocument();
    return errors;
  }

  it('expands references to any depth, and frees their content', () => {
    const xml =
      '<!DOCTYPE a [<!ENTITY t "x"><!ENTITY e "<b c=\'&t;\'>&t;&t;</b>">]><a>&e;<!--c--><![CDATA[y]]>z</a>';
    const document = parseXml(xml, { rules: 'w3c', entityReferences: true });
    expect(normalized(document, { entities: false, comments: false, 'cdata-sections': false })).to.eql([]);
    const b = document.documentElement.firstChild;
    b.firstChild.appendData('!');
    b.getAttributeNode('c').firstChild.appendData('!');
    expect(outline(document.documentElement)).to.equal('a(b c=x!("xx!") "yz")');
  });

  it('declares namespaces as Level 3 does', () => {
    const document = parseXml('<a xmlns="urn:a"/>');
    document.documentElement
      .appendChild(document.createElementNS(null, 'b'))
      .setAttributeNS('urn:c', 'c', '1');
    normalized(document);
    expect(outline(document.documentElement.firstChild)).to.equal('b NS1:c=1 xmlns= xmlns:NS1=urn:c()');
    normalized(document, { 'namespace-declarations': false });
    expect(outline(document.documentElement)).to.equal('a(b NS1:c=1())');
  });

  it('reports all that is ill-formed, or invalid', () => {
    const document = parseXml('<!DOCTYPE a [<!ELEMENT a ANY>]><a/>');
    document.documentElement.append(document.createComment('--'), '\0', document.createElement('b$'));
    expect(normalized(document)).to.eql([
      'wf-invalid-character',
      'wf-invalid-character',
      'wf-invalid-character-in-node-name',
    ]);
    expect(normalized(document, { 'well-formed': false, validate: true })).to.eql(['undeclared-element']);
  });

  it('removes white space that was added to element content', () => {
    const document = parseXml('<!DOCTYPE a [<!ELEMENT a (b)>]><a><b> </b></a>');
    document.documentElement.append('\n');
    normalized(document, { 'element-content-whitespace': false });
    expect(serialize(document.documentElement)).to.equal('<a><b> </b></a>');
  });

  it('is heard by live lists and ranges', () => {
    const document = parseXml('<a>x<!--c-->y</a>');
    const { childNodes } = document.documentElement;
    const range = document.createRange();
    range.selectNodeContents(childNodes[2]);
    normalized(document, { comments: false });
    expect([childNodes.length, range.toString()]).to.eql([1, 'y']);
  });

  it("lets the handler's own exception through", () => {
    const document = parseXml('<a/>');
    document.documentElement.append('\0');
    const fail = () => {
      throw new RangeError('mine');
    };
    expect(() => normalized(document, { 'error-handler': fail })).to.throw(RangeError, 'mine');
  });
});
