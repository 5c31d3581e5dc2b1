import { isShadowRoot, type ShadowRoot } from '../../dom/shadow/shadow-root';
import { isNode } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import { parseFragment } from '../parsing/parse';
import { HtmlWriter, type WriterOptions } from '../writing/writer';
import type { GetHTMLOptions, Syntax } from './syntax';

export const htmlSyntax: Syntax = {
  parseFragment,
  writeChildren: (parent, options) =>
    new HtmlWriter(parent, 'children', options && toWriterOptions(options)).read(),
  writeElement: (element) => new HtmlWriter(element, 'node').read(),
};

function toWriterOptions({ serializableShadowRoots, shadowRoots = [] }: GetHTMLOptions): WriterOptions {
  const chosen = new Set<ShadowRoot>(shadowRoots);
  for (const root of chosen) {
    if (!isNode(root) || !isShadowRoot(root)) wrongType(root, 'a list of shadow roots', 'getHTML');
  }
  return { writesShadowRoot: (root) => (serializableShadowRoots && root.serializable) || chosen.has(root) };
}
