// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#opening-the-input-stream
import { Tokenizer } from 'parse5';
import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import { removeAllListeners } from '../../dom/events/listeners';
import { kIsHtml, kOrigin } from '../../dom/internals';
import { batch } from '../../dom/mutation/reactions';
import { rareDataOf } from '../../dom/rare-data';
import { toDomString } from '../../dom/web-idl';
import { scriptingDocuments } from '../html-document';
import { HtmlParser, parserOptions } from '../parsing/parser';
import { buildUnwatched, NodeAdapter } from '../parsing/tree-adapter';

declare module '../../dom/rare-data' {
  interface RareData {
    inputStream?: InputStream;
  }
}

/** Takes its text in pieces, and holds none of it back that could be in the tree. */
class InputStream extends Tokenizer {
  constructor(private readonly document: Document) {
    const settings = { scripting: scriptingDocuments.has(document) };
    const parser = new HtmlParser(parserOptions(new NodeAdapter(document), settings), document);
    super({}, parser);
    parser.tokenizer = this;
    parser.makesShadowRoots = true;
  }

  feed(text: string, isLast: boolean): void {
    buildUnwatched(this.document, () => {
      this.write(text, isLast);
      this._emitCurrentCharacterToken(null);
    });
  }
}

function htmlDocument(mixin: object, method: string): Document {
  const document = mixin as Document;
  return document[kIsHtml] ? document : fail('InvalidStateError', `Only an HTML document can ${method}`);
}

function open(document: Document): InputStream {
  document.replaceChildren();
  removeAllListeners(document);
  document[kOrigin].mode = 'no-quirks';
  return (rareDataOf(document).inputStream = new InputStream(document));
}

function write(document: Document, texts: unknown[]): void {
  const text = texts.map(toDomString).join('');
  const stream = rareDataOf(document).inputStream ?? open(document);
  batch(() => stream.feed(text, false));
}

export abstract class DocumentWriting {
  /** Empties the document. */
  open(): Document {
    const document = htmlDocument(this, 'open');
    open(document);
    return document;
  }

  /** No script runs while a page is parsed, so the first write opens the document, and replaces what it held. */
  write(...texts: string[]): void {
    write(htmlDocument(this, 'write'), texts);
  }

  writeln(...texts: string[]): void {
    write(htmlDocument(this, 'write'), [...texts, '\n']);
  }

  close(): void {
    const data = rareDataOf(htmlDocument(this, 'close'));
    const stream = data.inputStream;
    data.inputStream = undefined;
    batch(() => stream?.feed('', true));
  }
}
