import { expect } from 'chai';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { fileResolver, parseXml } from '../../../lib/entries/index';
import { parserWith, serializerWith, thrownBy, useFolder } from '../support';

describe('fileResolver', () => {
  const path = useFolder({
    'root/inside.txt': 'inside',
    'root/sub/entity.txt': 'deeper',
    'root-sibling/outside.txt': 'outside',
    'outside.txt': 'outside',
  });
  const read = (reference, systemId = path('root/document.xml'), root = path('root')) =>
    parseXml(`<!DOCTYPE a [<!ENTITY e SYSTEM "${reference}">]><a>&e;</a>`, {
      systemId,
      resolver: fileResolver({ roots: [root] }),
    }).documentElement.textContent;

  it('reads under its roots, from a path, a URL or no base', () => {
    expect(read('sub/../inside.txt')).to.equal('inside');
    expect(read('entity.txt', pathToFileURL(path('root/sub/document.xml')))).to.equal('deeper');
    expect(read('sub/entity.txt', null)).to.equal('deeper');
  });

  it('supplies nothing outside them', () => {
    symlinkSync(path('outside.txt'), path('root/link.txt'));
    symlinkSync(path(), path('root/up'));
    const references = [
      '../outside.txt',
      '../root-sibling/outside.txt',
      '%2e%2e/outside.txt',
      'sub/..%2F..%2Foutside.txt',
      '..\\outside.txt',
      'link.txt',
      'up/outside.txt',
      'inside.txt%00',
      pathToFileURL(path('outside.txt')).href,
    ];
    for (const reference of references) expect(read(reference), reference).to.equal('');
  });

  it('supplies no folder, missing file or other scheme', () => {
    for (const reference of ['sub', 'missing.txt', 'inside.txt/x', 'data:,text'])
      expect(read(reference)).to.equal('');
  });

  it('follows a root that is itself a link', () => {
    symlinkSync(path('root'), path('alias'));
    expect(read('inside.txt', path('alias/document.xml'), path('alias'))).to.equal('inside');
  });

  it('refuses roots that are not folders', () => {
    expect(() => fileResolver({ roots: path() })).to.throw(TypeError, 'an array');
    for (const root of ['', path('missing'), path('outside.txt'), 7]) {
      expect(() => fileResolver({ roots: [root] })).to.throw(TypeError, 'is not a folder');
    }
  });
});

describe('parseURI and writeToURI', () => {
  const path = useFolder({
    'a.xml': '<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a>&e;</a>',
    'e.txt': 'entity',
  });

  it('read the one file that is named', () => {
    const document = parserWith().parseURI(path('a.xml'));
    expect(document.documentURI).to.equal(pathToFileURL(path('a.xml')).href);
    expect(document.documentElement.textContent).to.equal('');
  });

  it('say what could not be read or written', () => {
    expect(thrownBy(() => parserWith().parseURI(path('b.xml'))).cause.code).to.equal('ENOENT');
    expect(() => parserWith().parseURI('urn:a')).to.throw('is not a file: URL');
    expect(thrownBy(() => serializerWith().writeToURI(parseXml('<a/>'), path('no/b.xml'))).code).to.equal(82);
    expect(() => serializerWith().writeToURI(parseXml('<a/>'), path())).to.throw('not a regular file');
  });

  it('replace a file through a link, keeping its mode', () => {
    chmodSync(path('a.xml'), 0o640);
    symlinkSync(path('a.xml'), path('link.xml'));
    serializerWith().writeToURI(parseXml('<new/>'), pathToFileURL(path('link.xml')));
    expect(readFileSync(path('a.xml'), 'utf8')).to.equal('<new/>');
    expect(statSync(path('a.xml')).mode & 0o777).to.equal(0o640);
    expect(lstatSync(path('link.xml')).isSymbolicLink()).to.equal(true);
    expect(readdirSync(path())).to.have.members(['a.xml', 'e.txt', 'link.xml']);
  });

  it('write through a link to a file that is not there yet, and name a missing folder', () => {
    symlinkSync('later.xml', path('early.xml'));
    serializerWith().writeToURI(parseXml('<new/>'), path('early.xml'));
    expect(readFileSync(path('later.xml'), 'utf8')).to.equal('<new/>');
    expect(() => serializerWith().writeToURI(parseXml('<a/>'), path('absent/b.xml'))).to.throw(/absent'$/);
  });

  it('leave the file alone if the tree cannot be written', () => {
    const document = parseXml('<a/>');
    document.documentElement.append('\0');
    expect(() => serializerWith().writeToURI(document, path('e.txt'))).to.throw('U+0000');
    expect(readFileSync(path('e.txt'), 'utf8')).to.equal('entity');
  });
});
