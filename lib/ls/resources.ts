// LSInput and LSResourceResolver. https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSInput
import { type Resolve, XML_RESOURCE } from '../validation/schema/resources';
import type { ResolvedEntity, ScanOptions } from '../xml/scan-options';
import { resolveUri } from '../xml/uri';
import {
  type Callback,
  describeValue,
  isBytes,
  isCallback,
  isInput,
  type OptionRule,
  toFunction,
} from './arguments';
import { readFileUrl, toUrl } from './files/file-urls';

/** A source of XML. The first of the two streams, `stringData` and `systemId` that is set is the one read. */
export interface LSInput {
  /** Only an asynchronous LSParser takes an async iterable. */
  characterStream?: string | Iterable<string> | AsyncIterable<string> | null;
  /** Only an asynchronous LSParser takes an async iterable. */
  byteStream?: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array> | null;
  stringData?: string | null;
  systemId?: string | null;
  publicId?: string | null;
  baseURI?: string | null;
  /** Overrides what the bytes say of themselves. */
  encoding?: string | null;
  /** The text is known to be in Unicode normal form, and need not be checked. */
  certifiedText?: boolean;
  /** The content type that came with the bytes, as in an HTTP header. Not in the standard. */
  mediaType?: string | null;
}

/** Returns the resource, as an LSInput or as its text or bytes, or null to leave it unread. */
export type ResolveResource = (
  type: string,
  namespaceURI: string | null,
  publicId: string | null,
  systemId: string | null,
  baseURI: string | null,
) => LSInput | string | Uint8Array | null | undefined;

/** Supplies external DTDs, entities and schemas. Without one, nothing outside the input is read. */
export type LSResourceResolver = Callback<'resolveResource', ResolveResource>;

export const RESOLVER: OptionRule = [
  'a function or an object with resolveResource, such as fileResolver({ roots })',
  (value) => isCallback(value, 'resolveResource'),
];

export function toResolve(resolver: LSResourceResolver): Resolve {
  const resolveResource = toFunction(resolver, 'resolveResource');
  return ({ type, namespace, publicId, systemId, baseURI }) => {
    const answer = resolveResource(type, namespace, publicId, systemId, baseURI);
    if (answer == null) return null;
    if (isInput(answer)) return { input: answer };
    if (typeof answer !== 'object' || 'then' in answer) {
      throw new TypeError(
        `A resolver must return an LSInput, text, bytes or null, not ${describeValue(answer)}`,
      );
    }
    return readInput(answer, baseURI);
  };
}

/** The resolver as the scanner takes it. */
export function toResolveEntity(
  resolver: LSResourceResolver | null | undefined,
): ScanOptions['resolveEntity'] {
  if (resolver == null) return null;
  const resolve = toResolve(resolver);
  return (request) => resolve({ type: XML_RESOURCE, namespace: null, ...request });
}

/** Null if the input names no source. */
export function readInput(source: LSInput, defaultBase: string | null = null): ResolvedEntity | null {
  const { systemId, encoding } = source;
  const base = source.baseURI || defaultBase;
  const uri = systemId ? resolveUri(systemId, base) : source.baseURI || null;
  const input = contentOf(source);
  if (input !== null) return { input, uri, encoding: encoding || null };
  if (!systemId) return null;
  const url = base === null ? toUrl(systemId) : resolveUri(systemId, toUrl(base));
  return { input: readFileUrl(url), uri: url, encoding: encoding || null };
}

function contentOf({ characterStream, byteStream, stringData }: LSInput): string | Uint8Array | null {
  const content = characterStream ?? byteStream ?? (stringData || null);
  if (content === null || isInput(content)) return content;
  if (Symbol.iterator in Object(content)) return joinChunks([...(content as Iterable<unknown>)]);
  const hint =
    Symbol.asyncIterator in Object(content) ? ': an async stream needs an asynchronous LSParser' : '';
  throw new TypeError(
    `An LSInput holds text, bytes or an iterable of them, not ${describeValue(content)}${hint}`,
  );
}

export function joinChunks(chunks: readonly unknown[]): string | Uint8Array {
  if (chunks.every((chunk) => typeof chunk === 'string')) return chunks.join('');
  if (!chunks.every(isBytes))
    throw new TypeError('The chunks of a stream must be all strings or all Uint8Arrays');
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
