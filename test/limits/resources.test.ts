import { expect } from 'chai';
import { pathToFileURL } from 'node:url';
import { DOMParser, fileResolver, parseXml } from '../../lib/entries/index';
import { loadSchema } from '../../lib/entries/schema';
import { streamElementsSync } from '../../lib/entries/stream';
import { parserWith, useFolder } from '../ls/support';
import { schemaErrors, xsd, XSI } from '../validation/schema/support';

describe('a file that a document names', () => {
  const path = useFolder({
    'in/entity.txt': 'entity',
    'in/subset.dtd': '<!ATTLIST a from CDATA "subset">',
    'in/module.ent': '<!ATTLIST a by CDATA "module">',
    'in/part.xsd': xsd('<xs:element name="a"/>'),
    'out/empty.txt': '',
  });
  const url = (name) => pathToFileURL(path(`in/${name}`)).href;
  const resolverFor = (folder) => folder && fileResolver({ roots: [path(folder)] });
  const xml = () => `<!DOCTYPE a SYSTEM "${url('subset.dtd')}" [
    <!ENTITY e SYSTEM "${url('entity.txt')}"><!ENTITY % m SYSTEM "${url('module.ent')}">%m;]><a>&e;</a>`;
  const contentOf = (a) => [a.getAttribute('from'), a.getAttribute('by'), a.textContent].filter(Boolean);

  const readers = {
    parseXml: (resolver) => parseXml(xml(), { resolver }).documentElement,
    LSParser: (resolver) =>
      parserWith({ 'resource-resolver': resolver }).parse({ stringData: xml() }).documentElement,
    streamElements: (resolver) => [...streamElementsSync(xml(), 'a', { resolver })][0],
  };
  for (const [name, read] of Object.entries(readers)) {
    it(`is read by ${name} only through a resolver that covers it`, () => {
      const contents = [undefined, 'out', 'in'].map((folder) => contentOf(read(resolverFor(folder))));
      expect(contents).to.eql([[], [], ['subset', 'module', 'entity']]);
    });
  }

  it('is never read by DOMParser', () => {
    const document = new DOMParser({ onError() {} }).parseFromString(xml(), 'text/xml');
    expect(contentOf(document.documentElement)).to.eql([]);
  });

  it('joins a schema only through a resolver that covers it', () => {
    const including = xsd(
      `<xs:include schemaLocation="${url('part.xsd')}"/><xs:element name="b" substitutionGroup="a"/>`,
    );
    const hinting = `<a ${XSI} xsi:noNamespaceSchemaLocation="${url('part.xsd')}"/>`;
    const outcomes = [undefined, 'out', 'in']
      .map(resolverFor)
      .map((resolver) => [
        schemaErrors(including, { resolver }).length === 0,
        loadSchema([], { resolver }).validate(hinting).valid,
      ]);
    expect(outcomes).to.eql([
      [false, false],
      [false, false],
      [true, true],
    ]);
  });
});
