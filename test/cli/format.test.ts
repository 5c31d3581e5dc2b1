import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { inFolder, printing } from './support';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;

/** How each file is saved, given its root element. */
const savers = {
  'plain.xml': (root) => Buffer.from(root),
  'marked.xml': (root) => Buffer.from(`\uFEFF${root}`),
  'windows.xml': (root) => Buffer.from((declaring('UTF-8') + root).replaceAll('\n', '\r\n')),
  'little.xml': (root) => utf16(`\uFEFF${declaring('UTF-16')}${root}`.replaceAll('\n', '\r\n')),
  'big.xml': (root) => utf16(`\uFEFF${root}`).swap16(),
  'unmarked.xml': (root) => utf16(declaring('UTF-16LE') + root),
  'latin.xml': (root) => Buffer.from(declaring('ISO-8859-1') + root.replace('€', '&#8364;'), 'latin1'),
};
const saved = Object.entries(savers).map(([name, save]) => [name, save('<a><b>é€</b></a>\n')]);

describe('tridom format', () => {
  const { tridom, pathOf } = inFolder({
    ...Object.fromEntries(saved),
    'next.xml': '<a><b/></a>',
    'bad.xml': '<a><b></a>',
    'real/a.xml': '<a><b/></a>',
  });

  it('keeps the encoding, the byte order mark and the line ends', () => {
    const names = Object.keys(savers);
    expect(tridom(['format', '--check', ...names]).status).to.equal(1);
    expect(tridom(['format', '--write', ...names]).status).to.equal(0);
    for (const name of names) {
      expect(readFileSync(pathOf(name)).toString('latin1'), name).to.equal(
        savers[name]('<a>\n  <b>é€</b>\n</a>\n').toString('latin1'),
      );
    }
    expect(tridom(['format', '--check', ...names])).to.eql(printing(''));
  });

  it('keeps the mode and a link, and leaves a bad file as it is', () => {
    chmodSync(pathOf('real/a.xml'), 0o640);
    symlinkSync('real/a.xml', pathOf('link.xml'));
    expect(tridom('format -w --indent tab bad.xml link.xml')).to.include({
      status: 1,
      stdout: 'link.xml: formatted\n',
    });
    expect(readFileSync(pathOf('bad.xml'), 'utf8')).to.equal('<a><b></a>');
    expect(readFileSync(pathOf('real/a.xml'), 'utf8')).to.equal('<a>\n\t<b/>\n</a>\n');
    expect([
      statSync(pathOf('real/a.xml')).mode & 0o777,
      lstatSync(pathOf('link.xml')).isSymbolicLink(),
    ]).to.eql([0o640, true]);
    expect(readdirSync(pathOf('real'))).to.eql(['a.xml']);
  });

  it('goes on past a folder among the files', () => {
    expect(tridom('format -w real next.xml')).to.eql({
      status: 2,
      stdout: 'next.xml: formatted\n',
      stderr: 'real: --write replaces only a regular file\n',
    });
  });

  it('changes nothing but the white space between elements', () => {
    const doctype = `<!DOCTYPE a SYSTEM "absent.dtd" [<!ENTITY e "x"><!ATTLIST b d CDATA "1"><!ATTLIST pre xml:space CDATA "preserve">]>`;
    const b = '<b k="&e;&unread;">e\u0301 &e; &unread; <i/> <![CDATA[<]]></b>';
    expect(tridom('format -', { input: `${doctype}<a>${b}<pre> <i/></pre></a>` })).to.eql(
      printing(`${doctype}\n<a>\n  ${b}\n  <pre xml:space="preserve"> <i/></pre>\n</a>\n`),
    );
  });
});
