// The benchmark's inputs: the user's files, else real documents from ../shared/corpus, else generated ones.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sharedFolder } from '../support/folders';
import type { BenchContext } from './row';

export interface Input {
  name: string;
  bytes(): Uint8Array;
  text(): string;
}

/** Decodes bytes for the libraries that take only strings. */
export function decode(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(start)?.[1];
  const utf16 = /^(\xff\xfe|<\0)/.test(start)
    ? 'utf-16le'
    : /^(\xfe\xff|\0<)/.test(start)
      ? 'utf-16be'
      : null;
  return new TextDecoder(utf16 ?? declared ?? 'utf-8', { fatal: true }).decode(bytes);
}

function input(name: string, bytes: () => Uint8Array): Input {
  return { name, bytes, text: () => decode(bytes()) };
}

const fileInput = (path: string) => input(basename(path), () => readFileSync(path));

function inputs(files: string[], corpus: string[], generated: Input): Input[] {
  if (files.length > 0) return files.map(fileInput);
  const present = corpus.map((name) => join(sharedFolder, 'corpus', name)).filter(existsSync);
  return present.length > 0 ? present.map(fileInput) : [generated];
}

const isHtml = (path: string) => /\.html?$/i.test(path);

export function xmlInputs({ files }: BenchContext, corpus = ['gl.xml', 'Gtk-3.0.gir']): Input[] {
  const generated = input('generated.xml', () => Buffer.from(generateOrders(8000)));
  return inputs(
    files.filter((file) => !isHtml(file)),
    corpus,
    generated,
  );
}

export function htmlInputs({ files }: BenchContext, corpus = ['os.html']): Input[] {
  const generated = input('generated.html', () => Buffer.from(generatePage(2500)));
  return inputs(files.filter(isHtml), corpus, generated);
}

export const repeat = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join('');

/** A message with namespaces, attributes, references and indentation: about 310 bytes an order. */
export function generateOrders(count: number): string {
  const order = (index: number) => `
    <o:order id="A-${1000 + index}" status="${index % 3 ? 'open' : 'shipped'}">
      <o:customer ref="c${index % 97}">Müller &amp; Söhne ${index}</o:customer>
      <o:item sku="S${(index * 7919) % 10007}" quantity="${1 + (index % 9)}"/>
      <o:price currency="EUR">${(index % 500) + 0.95}</o:price>
      <o:note>Leave it at <o:place>gate ${index % 12}</o:place> before noon.</o:note>
    </o:order>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Envelope xmlns="urn:example:envelope" xmlns:o="urn:example:orders">
  <Body>${repeat(count, order)}
  </Body>
</Envelope>
`;
}

function generatePage(count: number): string {
  const section = (index: number) => `
<section id="s${index}" class="entry level-${index % 4}"><h2>Entry ${index}</h2>
<p>See <a class="reference" href="#s${(index * 31) % count}">another entry</a> &amp; <code>call(${index})</code>.</p>
<ul><li><span class="name">first</span></li><li><em>second</em></li></ul></section>`;
  return `<!DOCTYPE html><html><head><meta charset="utf-8"><title>Entries</title></head><body>${repeat(count, section)}</body></html>`;
}
