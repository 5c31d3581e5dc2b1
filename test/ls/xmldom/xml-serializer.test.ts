import { expect } from 'chai';
import {
  DOMException,
  DOMExceptionName,
  DOMParser,
  ExceptionCode,
  XMLSerializer,
} from '../../../lib/entries';

const parse = (source) => new DOMParser().parseFromString(source);
const write = (...args) => new XMLSerializer().serializeToString(...args);

describe("xmldom's XMLSerializer and toString", () => {
  it('write the declaration as it came', () => {
    const source = `<?xml version='1.0' encoding='ISO-8859-1'?><a/>`;
    expect([write(parse(source)), String(parse(source))]).to.eql([source, source]);
  });

  it('write subtrees, attributes and lists', () => {
    const root = parse('<a xmlns:p="urn:p" xmlns:q="urn:q"><p:b c="&#9;&#10;"/>d</a>').documentElement;
    expect(String(root.childNodes)).to.equal(`${root.firstChild}d`);
    expect(String(root.firstChild)).to.include('xmlns:p="urn:p"').and.not.include('urn:q');
    expect(String(root.firstChild.attributes[0])).to.equal(' c="&#9;&#10;"');
  });

  it('take a filter in the place where either release does', () => {
    const document = parse('<a b="1" c="2"><!--d--><e/>f</a>');
    const changes = { b: null, '#comment': false, e: '<raw/>', '#text': document.createTextNode('<') };
    const nodeFilter = (node) => (node.nodeName in changes ? changes[node.nodeName] : node);
    for (const options of [[nodeFilter], [{ nodeFilter }], [false, nodeFilter]]) {
      const texts = [
        write(document, ...options),
        document.toString(...options),
        document.childNodes.toString(...options),
      ];
      for (const text of texts) expect(text).to.equal('<a c="2"><raw/>&lt;</a>');
    }
  });

  it('let a control character through, unless well-formedness is required', () => {
    const text = parse('<a/>').createTextNode('\x01');
    expect(write(text)).to.equal('\x01');
    expect(() => write(text, { requireWellFormed: true })).to.throw(DOMException);
    expect(() => write(text, false, null, { requireWellFormed: true })).to.throw(DOMException);
  });

  it('never let text turn into markup', () => {
    const document = parse('<a><![CDATA[b]]></a>');
    document.documentElement.firstChild.data = ']]><c/>';
    expect(parse(write(document, { splitCDATASections: false })).documentElement.textContent).to.equal(
      ']]><c/>',
    );
    expect(() => write(document.createComment('--><c/>'))).to.throw(DOMException);
  });
});

describe("xmldom's extras", () => {
  it('give lists filter and indexOf', () => {
    const root = parse('<a><b/><c/></a>').documentElement;
    for (const list of [root.childNodes, root.getElementsByTagName('*')]) {
      expect(list.filter((node) => node.nodeName === 'c')).to.eql([root.lastChild]);
      expect([list.indexOf(root.lastChild), list.indexOf(root)]).to.eql([1, -1]);
    }
  });

  it('name exceptions and their codes', () => {
    const exception = new DOMException(ExceptionCode.NOT_FOUND_ERR, 'gone');
    expect(exception).to.include({ name: DOMExceptionName.NotFoundError, code: 8, message: 'gone' });
  });
});
