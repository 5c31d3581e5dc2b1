import { expect } from 'chai';
import fc from 'fast-check';
import { modifyElements } from '../../lib/entries/stream';
import { chunkSizes, chunksOf, documents } from '../xml/support';
import { rejection } from './support';

async function modified(source, path, edit, chunks = []) {
  for await (const chunk of modifyElements(source, path, edit)) chunks.push(chunk);
  return typeof chunks[0] === 'string' ? chunks.join('') : Buffer.concat(chunks);
}

describe('modifyElements', () => {
  it('changes no byte outside the edited elements, in any encoding and for any split', async () => {
    const forms = fc.constantFrom(String, Buffer.from, (text) => Buffer.from(text, 'utf16le'));
    const property = fc.asyncProperty(documents, chunkSizes, forms, async (xml, sizes, encode) => {
      const input = encode(xml.replaceAll('<b/>', '<z/>'));
      const edit = (element) => element.localName === 'z' && element.replaceWith('gone');
      const output = await modified(chunksOf(input, sizes), 'b | z', edit);
      expect(output).to.deep.equal(encode(xml.replaceAll('<b/>', 'gone')));
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 200) });
  });

  it('edits, replaces and drops, in the namespaces and with the line ends of the file', async () => {
    const start = `<!DOCTYPE r [<!ATTLIST p:a d CDATA "x">]>\r\n<r  xmlns:p='u'>`;
    const output = await modified(`${start}<p:a>1\r\n</p:a><p:a>2</p:a><p:a>3</p:a></r >`, 'a', async (a) => {
      await null;
      if (a.textContent === '2') a.remove();
      else if (a.textContent === '3') a.replaceWith('<', a.ownerDocument.createElementNS('v', 'p:b'));
      else a.setAttribute('k', '"');
    });
    expect(output).to.equal(`${start}<p:a k="&quot;">1\r\n</p:a>&lt;<p:b xmlns:p="v"/></r >`);
  });

  it('keeps to a legacy encoding', async () => {
    const start = '<?xml version="1.0" encoding="ISO-8859-1"?><r>é';
    const output = await modified(Buffer.from(`${start}<a/></r>`, 'latin1'), 'a', (a) => a.append('é€'));
    expect(output.toString('latin1')).to.equal(`${start}<a>é&#8364;</a></r>`);
  });

  it('keeps apart the texts that meet where an element was', async () => {
    const drop = (element) => element.remove();
    expect(await modified('<r>]]<a/>></r>', 'a', drop)).to.equal('<r>]]&gt;</r>');
    expect(await modified('<r>]<a/>]<a/>>]<a/>]></r>', 'a', drop)).to.equal('<r>]]&gt;]]&gt;</r>');
    expect(await modified('<r><a/>></r>', 'a', (a) => a.replaceWith(']]'))).to.equal('<r>]]&gt;</r>');
    expect(await modified('<r>\r<a/>\n</r>', 'a', drop)).to.equal('<r>\r\r\n</r>');
  });

  it('refuses to drop the root, or to edit what an entity holds', async () => {
    const drop = (element) => element.remove();
    expect((await rejection(modified('<a/>', 'a', drop))).message).to.include('no root');
    const xml = '<!DOCTYPE r [<!ENTITY e "<a/>">]><r>&e;</r>';
    expect((await rejection(modified(xml, 'a', drop))).message).to.include('comes from an entity');
  });

  it('delivers the records before a fault', async () => {
    const chunks = [];
    await rejection(modified('<r><a/><a/></x>', 'a', (a) => a.append('!'), chunks));
    expect(chunks.join('')).to.equal('<r><a>!</a><a>!</a>');
  });
});
