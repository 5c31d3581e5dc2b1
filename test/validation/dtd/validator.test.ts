import { expect } from 'chai';
import { parseXml, validateDtd } from '../../../lib/entries/index';
import { DtdValidator } from '../../../lib/validation/dtd/validator';
import { Scanner } from '../../../lib/xml/scanner';

function errorsOf(xml, { external = '', optional = false } = {}) {
  const errors = [];
  const validator = new DtdValidator(null, {
    optional,
    locate: (offset) => scanner.locate(offset),
    onError: (error) => errors.push(error),
  });
  const scanner = new Scanner(validator, {
    onValidityError: validator.onValidityError,
    resolveEntity: () => (external ? { input: external } : null),
  });
  for (const character of xml) scanner.write(character);
  scanner.end('');
  return errors;
}

const codesOf = (errors) => errors.map(({ code }) => code);
const withDtd = (subset, content) => `<!DOCTYPE a [${subset}]>${content}`;
const list = (attributes) => `<!ELEMENT a ANY><!ATTLIST a ${attributes}>`;
const ABC = '<!ELEMENT a (b,c+)><!ELEMENT b EMPTY><!ELEMENT c (#PCDATA|b)*>';
const IMAGE = '<!NOTATION n SYSTEM "n"><!ENTITY e SYSTEM "e" NDATA n>';

describe('DTD validation', () => {
  for (const [subset, content, ...codes] of [
    [ABC, '<a> <b/><!-- --> <c>x<b/></c><c/></a>'],
    [ABC, '<b/>', 'wrong-root-element'],
    [ABC, '<a><b/></a>', 'incomplete-content'],
    [ABC, '<a><c/><c/><a><b/><c/></a></a>', 'unexpected-element', 'unexpected-element'],
    [ABC, '<a><b/><c><d/></c></a>', 'unexpected-element', 'undeclared-element'],
    [ABC, '<a>x<b/><c/></a>', 'unexpected-content'],
    [ABC, '<a><![CDATA[ ]]><b/><c/></a>', 'unexpected-content'],
    [ABC, '<a><b><!----></b><c/></a>', 'unexpected-content'],
    ['<!ELEMENT a ((a,a)|(a,a,a))?>', '<a><a/><a/><a/></a>'],
    ['<!ELEMENT a (#PCDATA|a|a)*>', '<a/>', 'invalid-element-declaration'],
    [list('x CDATA #REQUIRED'), '<a constructor=""/>', 'undeclared-attribute', 'missing-attribute'],
    [list('x CDATA #FIXED "1"'), '<a x="2"/>', 'invalid-attribute-value'],
    [list('x (p|q) "p"'), '<a x=" q "><a x="r"/></a>', 'invalid-attribute-value'],
    [list('x NMTOKENS #IMPLIED'), '<a x="1 2"><a x=""/></a>', 'invalid-attribute-value'],
    [list('x ID #IMPLIED'), '<a x="p:q"/>', 'invalid-attribute-value'],
    [list('x ID #IMPLIED'), '<a x="p"><a x="p"/></a>', 'duplicate-id'],
    [list('x ID #IMPLIED y IDREFS #IMPLIED'), '<a y="p q"><a x="p"/></a>', 'unknown-id'],
    [IMAGE + list('x ENTITIES #IMPLIED'), '<a x="e"><a x="e f"/></a>', 'invalid-attribute-value'],
    [list('x ID #IMPLIED y ID #IMPLIED'), '<a/>', 'invalid-attribute-declaration'],
    [list('x (p|p) #IMPLIED'), '<a/>', 'invalid-attribute-declaration'],
    [list('x NMTOKEN "?"'), '<a x="p"/>', 'invalid-attribute-declaration'],
    [list('x NOTATION (n) #IMPLIED'), '<a/>', 'undeclared-notation'],
  ]) {
    it(`finds ${codes.join(' and ') || 'no error'} in ${content} under ${subset}`, () => {
      const xml = withDtd(subset, content);
      expect(codesOf(errorsOf(xml))).to.deep.equal(codes);
      expect(codesOf(validateDtd(parseXml(xml)).errors)).to.deep.equal(codes);
    });
  }

  it('says where an error is and what was expected', () => {
    const errors = errorsOf(withDtd(`${ABC}<!ATTLIST b r IDREF #IMPLIED>`, '<a>\n<b r="x"/><c/>\n <b/></a>'));
    expect(errors.map(({ line, column, message }) => `${line}:${column} ${message}`)).to.deep.equal([
      '3:2 <b> is not allowed here; expected <c> or the end of <a>',
      '2:4 No element has the ID "x"',
    ]);
  });

  it('needs a DTD unless it is optional', () => {
    expect(codesOf(errorsOf('<a><b/></a>'))).to.deep.equal(['missing-doctype']);
    expect(errorsOf('<a><b/></a>', { optional: true })).to.deep.equal([]);
  });

  it('gives one error for a DTD that was not read', () => {
    const xml = '<!DOCTYPE a SYSTEM "a.dtd"><a x=""><b/></a>';
    expect(codesOf(errorsOf(xml))).to.deep.equal(['unread-entity']);
    expect(codesOf(validateDtd(parseXml(xml)).errors)).to.deep.equal(['unread-entity']);
  });

  it('holds a document to its standalone declaration', () => {
    const xml = '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a.dtd"><a> <b/> <c/></a>';
    const errors = errorsOf(xml, { external: `${ABC}<!ATTLIST b x CDATA "1">` });
    expect(codesOf(errors)).to.deep.equal(['standalone-white-space', 'standalone-default']);
  });

  it('names the node in an edited tree', () => {
    const document = parseXml(withDtd(ABC, '<a><b/><c/></a>'));
    const stray = document.documentElement.appendChild(document.createElement('b'));
    const { valid, errors } = validateDtd(document);
    expect([valid, errors.length, errors[0].line]).to.deep.equal([false, 1, 0]);
    expect(errors[0].node).to.equal(stray);
    expect(validateDtd(stray).valid).to.equal(true);
  });

  it('shows the declarations on the doctype', () => {
    const { declarations } = parseXml(withDtd(`${ABC}${IMAGE}<!ATTLIST b x (p|q) "p">`, '<a/>')).doctype;
    const models = Array.from(declarations.elements.values(), ({ contentModel }) => contentModel);
    expect(models).to.deep.equal(['(b,c+)', 'EMPTY', '(#PCDATA|b)*']);
    expect(declarations.attributes.get('b').get('x')).to.deep.include({
      values: ['p', 'q'],
      defaultValue: 'p',
    });
    expect(declarations.entities.get('e').notationName).to.equal('n');
    expect(declarations.notations.get('n').systemId).to.equal('n');
  });
});
