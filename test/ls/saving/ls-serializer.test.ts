import { expect } from 'chai';
import { LSException, LSParserFilter, parseXml } from '../../../lib/entries/index';
import { serializerWith, thrownBy } from '../support';

function bytesOf(document, encoding?) {
  const chunks = [];
  serializerWith({ 'xml-declaration': true }).write(document, {
    byteStream: { write: (bytes) => chunks.push(bytes) },
    encoding,
  });
  return Buffer.concat(chunks);
}

describe('LSSerializer', () => {
  const xml =
    '<!DOCTYPE a [<!ELEMENT a (b)*><!ATTLIST a d CDATA "1"><!ENTITY e "x">]>' +
    '<a xmlns:p="urn:p"> <b>&e;<![CDATA[<]]><!--c-->e\u0301</b></a>';
  const usual = '<a xmlns:p="urn:p"> <b>&e;<![CDATA[<]]><!--c-->é</b></a>';
  const changes = [
    ['entities', false, '&e;', 'x'],
    ['cdata-sections', false, '<![CDATA[<]]>', '&lt;'],
    ['comments', false, '<!--c-->', ''],
    ['element-content-whitespace', false, '> <', '><'],
    ['namespace-declarations', false, ' xmlns:p="urn:p"', ''],
    ['normalize-characters', false, 'é', 'e\u0301'],
    ['discard-default-content', false, '">', '" d="1">'],
    ['format-pretty-print', true, / (<b>.*<\/b>)/, '\n  $1\n'],
    ['canonical-form', true, />.*é/, ' d="1"> <b>x&lt;<!--c-->e\u0301'],
  ];
  for (const [name, value, from, to] of changes) {
    it(`follows ${name}, and leaves the tree alone`, () => {
      const root = parseXml(xml, { rules: 'w3c', entityReferences: true }).documentElement;
      expect(serializerWith({ [name]: value }).writeToString(root)).to.equal(usual.replace(from, to));
      expect(serializerWith().writeToString(root)).to.equal(usual);
    });
  }

  it('writes references for what the encoding lacks', () => {
    expect(bytesOf(parseXml('<a b="€">é😀</a>'), 'latin1').toString('latin1')).to.equal(
      '<?xml version="1.0" encoding="ISO-8859-1"?><a b="&#8364;">é&#128512;</a>',
    );
    expect(() => bytesOf(parseXml('<é/>'), 'ascii')).to.throw(LSException, 'lacks "é"');
    expect(thrownBy(() => bytesOf(parseXml('<a/>'), 'klingon')).errors[0].type).to.equal(
      'unsupported-encoding',
    );
  });

  for (const encoding of ['UTF-8', 'UTF-16', 'UTF-16LE', 'windows-1252', 'Shift_JIS']) {
    it(`writes ${encoding} that reads back, and keeps to it`, () => {
      const document = parseXml('<a b="\\~">é€日本\\~😀</a>');
      const again = parseXml(bytesOf(parseXml(bytesOf(document, encoding))));
      expect(again.isEqualNode(document)).to.equal(true);
      expect(again.xmlEncoding).to.equal(encoding.replace('LE', ''));
    });
  }

  it('indents as asked', () => {
    const serializer = Object.assign(serializerWith({ 'format-pretty-print': true }), { indent: '\t' });
    expect(serializer.writeToString(parseXml('<a><b/></a>'))).to.equal('<a>\n\t<b/>\n</a>\n');
    serializer.indent = '<';
    expect(() => serializer.writeToString(parseXml('<a/>'))).to.throw(TypeError, 'indent');
  });

  it('ends lines as asked, but not in values', () => {
    const serializer = Object.assign(serializerWith(), { newLine: '\r\n' });
    expect(serializer.writeToString(parseXml('<a b="&#10;">\n</a>'))).to.equal('<a b="&#10;">\r\n</a>');
  });

  it('asks its filter, and still declares what is left', () => {
    const verdicts = { b: LSParserFilter.FILTER_SKIP, d: LSParserFilter.FILTER_REJECT, x: false };
    const serializer = Object.assign(serializerWith(), { filter: (node) => verdicts[node.nodeName] });
    const document = parseXml('<a x="" y=""><b xmlns="urn:b"><c/></b><d><e/></d></a>');
    expect(serializer.writeToString(document)).to.equal('<a y=""><c xmlns="urn:b"/></a>');
  });

  it('reports each node that cannot be written', () => {
    const document = parseXml('<a><!--c-->text</a>');
    const nodes = [...document.documentElement.childNodes];
    for (const node of nodes) node.data = '\x01';
    const { code, errors } = thrownBy(() => serializerWith().writeToString(document));
    expect(code).to.equal(LSException.SERIALIZE_ERR);
    expect(errors.map(({ location }) => nodes.indexOf(location.relatedNode))).to.eql([0, 1]);
    expect(serializerWith({ 'well-formed': false }).writeToString(document)).to.equal(
      '<a><!--\x01-->\x01</a>',
    );
  });

  it('has no canonical form for XML 1.1', () => {
    const document = parseXml('<?xml version="1.1"?><a/>');
    expect(() => serializerWith({ 'canonical-form': true }).writeToString(document)).to.throw(
      LSException,
      'XML 1.0 only',
    );
  });

  it('warns that a canonical form in a legacy encoding has no declaration', () => {
    const types = [];
    const serializer = serializerWith({
      'canonical-form': true,
      'error-handler': ({ type }) => types.push(type),
    });
    serializer.write(parseXml('<a>é</a>'), { encoding: 'ISO-8859-1', byteStream: { write() {} } });
    expect(types).to.eql(['xml-declaration-needed']);
  });
});
