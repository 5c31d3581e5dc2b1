import type { Document } from '../../dom/document';
import type { DocumentFragment } from '../../dom/document-fragment';
import type { Element } from '../../dom/element';
import { kOrigin, kOwnerDocument } from '../../dom/internals';
import { ruleSetNamed, type RuleSetName } from '../../dom/rules';
import { emptyHtmlDocument, scriptingDocuments } from '../html-document';
import { templateContentOf } from '../template-content';
import { decodeHtml } from './encoding';
import type { HtmlLimits } from './limits';
import { HtmlParser, parserOptions, type ParserSettings } from './parser';
import { buildUnwatched, NodeAdapter } from './tree-adapter';

export interface HtmlParseOptions {
  /** The document's absolute URL, against which its links resolve. Default: `about:blank`. */
  readonly url?: string | URL;
  readonly rules?: RuleSetName;
  /** The Content-Type header that came with the bytes. Its charset outranks a `meta` element. */
  readonly contentType?: string | null;
  /** The encoding of the bytes. Only a byte order mark outranks it. */
  readonly encoding?: string | null;
  /** Read the content of `noscript` as text, as a browser that runs scripts does. No script is ever run. */
  readonly scripting?: boolean;
  /** Turn `<template shadowrootmode>` into a shadow root, as a browser does with a page. Default: true. */
  readonly shadowRoots?: boolean;
  readonly limits?: HtmlLimits;
}

/** Parses a page as a browser does. Any text is HTML, so only a page past a limit throws a ParseError. */
export function parseHtml(input: string | Uint8Array, options: HtmlParseOptions = {}): Document {
  const { url, scripting, shadowRoots = true, limits } = options;
  const document = emptyHtmlDocument(ruleSetNamed(options.rules));
  if (url !== undefined) document[kOrigin].uri = absoluteUrl(url);
  const { text, encoding } = decodeHtml(input, options);
  document[kOrigin].inputEncoding = encoding;
  if (scripting) scriptingDocuments.add(document);
  parseInto(document, text, { scripting, shadowRoots, limits });
  return document;
}

/** `document` has no children. Its watchers are not told of the new ones. */
export function parseInto(document: Document, text: string, settings: ParserSettings = {}): void {
  const parser = new HtmlParser(parserOptions(new NodeAdapter(document), settings), document);
  buildUnwatched(document, () => parser.read(text, settings));
}

/** https://html.spec.whatwg.org/multipage/parsing.html#html-fragment-parsing-algorithm */
export function parseFragment(markup: string, context: Element, shadowRoots = false): DocumentFragment {
  const document = (templateContentOf(context) ?? context)[kOwnerDocument];
  const settings = { scripting: scriptingDocuments.has(document), shadowRoots };
  const options = parserOptions(new NodeAdapter(document), settings);
  const parser = HtmlParser.getFragmentParser(context, options) as HtmlParser;
  parser.read(markup, settings);
  return parser.getFragment();
}

function absoluteUrl(url: string | URL): string {
  if (!URL.canParse(String(url)))
    throw new TypeError(`The option "url" must be an absolute URL, not "${url}"`);
  return new URL(url).href;
}
