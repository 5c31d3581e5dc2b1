import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import type { NodeImpl } from '../../dom/node';
import { isAttr, toNode } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import { editCountOf } from '../elements/lists';
import { ensureRenderable } from './refusals';
import { HtmlWriter } from './writer';

export interface ChunkOptions {
  /** A chunk ends with the first node that takes it to this many characters. Default: 16,384. */
  readonly chunkSize?: number;
}

/**
 * A page, or a part of one, as HTML for a browser: with its doctype and all its shadow roots. Where text cannot
 * be escaped and would become markup, such as `</script>` in a script, it throws an InvalidStateError.
 */
export function renderToString(node: NodeImpl): string {
  ensureRenderable(toRenderable(node, 'renderToString'));
  return writerFor(node).read();
}

/**
 * The same in chunks, each written only when it is asked for, so `pipeline(renderToChunks(document), response)`
 * keeps pace with the client. A refusal is thrown by this call, before any chunk. The tree must then stay as it is.
 */
export function renderToChunks(node: NodeImpl, options: ChunkOptions = {}): IterableIterator<string> {
  const { chunkSize = 16_384 } = options;
  if (typeof chunkSize !== 'number' || !(chunkSize >= 1)) {
    throw new TypeError(`The option "chunkSize" must be a number from 1 up, not ${String(chunkSize)}`);
  }
  const documents = ensureRenderable(toRenderable(node, 'renderToChunks'));
  const edits = editsTo(documents);
  const writer = writerFor(node);
  return (function* () {
    for (;;) {
      if (editsTo(documents) !== edits)
        fail('InvalidStateError', 'The document was edited while it was being rendered');
      const chunk = writer.read(chunkSize);
      if (chunk !== '') yield chunk;
      if (writer.isDone) return;
    }
  })();
}

function toRenderable(value: unknown, method: string): NodeImpl {
  const node = toNode(value, method);
  return isAttr(node) ? wrongType(node, 'a document, a fragment or a child node', method) : node;
}

function writerFor(node: NodeImpl): HtmlWriter {
  return new HtmlWriter(node, 'node', { exact: true, writesShadowRoot: () => true });
}

function editsTo(documents: ReadonlySet<Document>): number {
  let edits = 0;
  for (const document of documents) edits += editCountOf(document);
  return edits;
}
