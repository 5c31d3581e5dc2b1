// The two ways in which commands read an input: as a stream of events, or whole as a tree.
import { type Document, parseXml } from '../entries/index';
import type { SaxParser } from '../entries/stream';
import { type Call, type Options, refuseTogether } from './command';
import type { Input } from './input';
import type { Findings } from './report';
import { UsageError } from './status';
import { sizeOf } from './terminal';

export const syntaxOptions: Options = {
  html: { help: 'read HTML (the default for .html and .htm)' },
  xml: { help: 'read XML, whatever the file is called' },
};

/** From this size on, parsing and writing take long enough to say so first. */
const LARGE_FILE = 20e6;

async function* withProgress({ report: { terminal } }: Call, input: Input): AsyncGenerator<Uint8Array> {
  const { size } = input;
  let done = 0;
  for await (const chunk of input.chunks()) {
    yield chunk;
    done += chunk.length;
    const share = size ? ` of ${sizeOf(size)} (${Math.floor((done / size) * 100)}%)` : '';
    terminal.progress(`${input.name}: ${sizeOf(done)}${share}`);
  }
}

export async function streamInto(parser: SaxParser, call: Call, input: Input): Promise<void> {
  for await (const chunk of withProgress(call, input)) parser.write(chunk);
  parser.end();
}

export async function readBytes(call: Call, input: Input): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of withProgress(call, input)) chunks.push(chunk);
  const bytes = Buffer.concat(chunks);
  if (bytes.length >= LARGE_FILE)
    call.report.terminal.progress(`${input.name}: working on ${sizeOf(bytes.length)}`, true);
  return bytes;
}

export function isHtml(call: Call, input: Input): boolean {
  refuseTogether(call, 'html', 'xml');
  return call.has('html') || (!call.has('xml') && /\.html?$/i.test(input.name));
}

/** XML, or for a command with the `syntaxOptions` HTML too. */
export async function readDocument(call: Call, input: Input, findings: Findings): Promise<Document> {
  const readsHtml = isHtml(call, input);
  return parseDocument(await readBytes(call, input), input, findings, readsHtml);
}

export async function parseDocument(
  bytes: Buffer,
  input: Input,
  findings: Findings,
  readsHtml: boolean,
): Promise<Document> {
  if (readsHtml) {
    // Most runs need no HTML, and start sooner without it.
    const { parseHtml } = await import('../entries/html.js');
    try {
      return parseHtml(bytes, { encoding: input.encoding, url: input.url ?? undefined });
    } catch (error) {
      const isOptionFault = error instanceof TypeError && input.encoding !== undefined;
      throw isOptionFault ? new UsageError(`HTML cannot be read as "${input.encoding}"`) : error;
    }
  }
  const document = parseXml(bytes, input.readOptions());
  const missing = input.unread.size > 0 ? unknownEntityIn(bytes, document) : undefined;
  if (missing !== undefined) findings.warn(`the text of &${missing}; is not known, and is left out`);
  warnOfUnread(input, findings, missing !== undefined);
  return document;
}

/** It looks in the source, since an attribute keeps no trace of such a reference. */
function unknownEntityIn(bytes: Buffer, { doctype }: Document): string | undefined {
  const source = bytes.toString('latin1').replaceAll('\0', '');
  for (const [, name] of source.matchAll(
    /<!--.*?-->|<!\[CDATA\[.*?]]>|&(?!(?:amp|lt|gt|quot|apos);)([\w.-]+);/gs,
  )) {
    if (name !== undefined && !doctype?.declarations.entities.has(name)) return name;
  }
  return undefined;
}

/** Many formats name a DTD on the web that nobody reads, so that is worth a word only where it `isNeeded`. */
export function warnOfUnread({ unread }: Input, findings: Findings, isNeeded = false): void {
  for (const name of unread) {
    if (!/^(https?|ftp):/i.test(name)) {
      findings.warn(`"${name}" was not read; if it is there, allow its folder with --root`);
    } else if (isNeeded) {
      findings.warn(`"${name}" was not read, as tridom opens no connection; name a local copy instead`);
    }
  }
}
