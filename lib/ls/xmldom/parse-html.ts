import type { Document } from '../../dom/document';
import { features } from '../../dom/features';
import type { RuleSetName } from '../../dom/rules';
import { childrenOf, isElement, isText } from '../../dom/tree';
import { isWhiteSpace } from '../../xml/characters';

interface HtmlSettings {
  readonly rules?: RuleSetName;
  readonly encoding?: string;
}

const COMMENT_OR_TAG = /<!--[^]*?(?:-->|$)|<([a-z][^\s/>]*)/gi;

function firstTagNameIn(markup: string): string | undefined {
  for (const [, name] of markup.matchAll(COMMENT_OR_TAG)) if (name !== undefined) return name.toLowerCase();
  return undefined;
}

/** Clients choose `text/html` for its named entities, and then expect their `math` or `svg` to be the root. */
export function parseHtml(input: string | Uint8Array, settings: HtmlSettings): Document {
  const document = features.parseHtml(input, { ...settings, shadowRoots: false });
  const text = typeof input === 'string' ? input : new TextDecoder().decode(input).replaceAll('\0', '');
  const name = firstTagNameIn(text);
  if (name !== 'math' && name !== 'svg') return document;

  const root = document.documentElement!;
  const content = childrenOf(root.lastElementChild!).filter(
    (node) => isElement(node) || (isText(node) && !isWhiteSpace(node.data)),
  );
  if (content.length === 1 && content[0].nodeName === name) document.replaceChild(content[0], root);
  return document;
}
