// https://html.spec.whatwg.org/multipage/parsing.html#serialising-html-fragments
import { attributeValue, attributesOf } from '../../dom/attribute-list';
import type { DocumentType } from '../../dom/document-type';
import type { Element } from '../../dom/element';
import { CUSTOMIZED, HOSTS, NODE_TYPE, SYNC_CHILDREN, SYNC_DATA } from '../../dom/flags';
import {
  kAttributes,
  kFirstChild,
  kFlags,
  kName,
  kNextSibling,
  kNodeName,
  kOwnerDocument,
  kValue,
} from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { type ShadowRoot, shadowRootOf } from '../../dom/shadow/shadow-root';
import { firstChildOf, isDocument, isElement, isFragment, isText, typeOf } from '../../dom/tree';
import { isValueOf } from '../custom-elements/state';
import { templateContentsOf } from '../elements/template';
import { scriptingDocuments } from '../html-document';
import { type Escape, escapeText, escapeTextExactly, escapeValue, escapeValueExactly } from './escaping';
import {
  DROPS_LINE_FEED,
  NOSCRIPT,
  ORDINARY,
  RAW_TEXT,
  type Spelling,
  spellingOf,
  TEMPLATE,
  VOID,
} from './spellings';

export interface WriterOptions {
  /** Chooses the shadow roots to write, as templates. */
  readonly writesShadowRoot?: (root: ShadowRoot) => boolean;
  /** Keeps what the standard's algorithm loses: doctype identifiers, carriage returns, the first line feed in `pre`. */
  readonly exact?: boolean;
}

/** Whether the text among the node's children is written as it is. */
export function holdsRawText(node: Element): boolean {
  const { kind } = spellingOf(node[kName]);
  return kind === RAW_TEXT || (kind === NOSCRIPT && scriptingDocuments.has(node[kOwnerDocument]));
}

/**
 * Writes a subtree, whole or piece by piece. Among many classes of element, reading a node's field is the main
 * cost, so the walk keeps a stack instead of following links back up.
 */
export class HtmlWriter {
  /** The next node to write. Null means that the innermost open level is done. */
  private node: NodeImpl | null = null;
  /** For each open level: the text that ends it, and the node that follows it. */
  private readonly endings: string[] = [];
  private readonly successors: (NodeImpl | null)[] = [];
  /** The depths at which text is written as it is, innermost last. */
  private readonly rawDepths = [-1];
  private readonly escapeText: Escape;
  private readonly escapeValue: Escape;
  private text = '';

  constructor(
    root: NodeImpl,
    extent: 'node' | 'children',
    private readonly options: WriterOptions = {},
  ) {
    this.escapeText = options.exact ? escapeTextExactly : escapeText;
    this.escapeValue = options.exact ? escapeValueExactly : escapeValue;
    if (isElement(root)) {
      const spelling = spellingOf(root[kName]);
      if (extent === 'node') this.text = this.startTag(root, root[kFlags], spelling);
      if (spelling.kind !== VOID)
        this.text += this.enter(root, extent === 'node' ? spelling.endTag : '', null);
    } else if (isDocument(root) || isFragment(root)) {
      this.node = firstChildOf(root);
    } else {
      this.text = this.other(root, null, false);
    }
  }

  get isDone(): boolean {
    return this.node === null && this.endings.length === 0;
  }

  /** The next piece, which ends with the first node to reach `length`. */
  read(length = Infinity): string {
    const { endings, successors, rawDepths } = this;
    let { node, text } = this;
    let rawDepth = rawDepths.at(-1);
    while (text.length < length) {
      if (node === null) {
        if (endings.length === 0) break;
        if (endings.length === rawDepth) rawDepth = rawDepths[--rawDepths.length - 1];
        text += endings.pop();
        node = successors.pop() as NodeImpl | null;
        continue;
      }
      const flags = node[kFlags];
      const next: NodeImpl | null = node[kNextSibling];
      if ((flags & NODE_TYPE) === type.TEXT_NODE) {
        text += endings.length === rawDepth ? node[kValue] : this.escapeText(node[kValue]!);
        node = next;
      } else if ((flags & NODE_TYPE) === type.ELEMENT_NODE) {
        const spelling = spellingOf(node[kName]!);
        text += this.startTag(node as Element, flags, spelling);
        if (spelling.kind === VOID) {
          node = next;
        } else if (spelling.kind === ORDINARY && !(flags & (HOSTS | SYNC_CHILDREN))) {
          endings.push(spelling.endTag);
          successors.push(next);
          node = node[kFirstChild];
        } else {
          text += this.enter(node as Element, spelling.endTag, next);
          node = this.node;
          rawDepth = rawDepths.at(-1);
        }
      } else {
        text += this.other(node, next, endings.length === rawDepth);
        node = this.node;
      }
    }
    this.node = node;
    this.text = '';
    return text;
  }

  private startTag(element: Element, flags: number, spelling: Spelling): string {
    const attributes = flags & SYNC_DATA ? attributesOf(element) : element[kAttributes];
    const is = flags & CUSTOMIZED && attributeValue(element, 'is') === null ? isValueOf(element) : null;
    if (attributes.length === 0 && is === null) return spelling.startTag;
    let tag = spelling.startTagOpening;
    if (is !== null) tag += ` is="${this.escapeValue(is)}"`;
    for (let i = 0; i < attributes.length; i++) {
      const name = spellingOf(attributes[i][kName]);
      tag += (i === 0 ? name.firstAttribute : name.laterAttribute) + this.escapeValue(attributes[i][kValue]);
    }
    return tag + (attributes.length === 0 ? '>' : '">');
  }

  private open(parent: NodeImpl, ending: string, successor: NodeImpl | null): void {
    this.endings.push(ending);
    this.successors.push(successor);
    this.node = firstChildOf(parent);
  }

  /** Opens any element that is not void. Returns the text that comes between its start tag and its content. */
  private enter(element: Element, ending: string, successor: NodeImpl | null): string {
    const { kind } = spellingOf(element[kName]);
    this.open(kind === TEMPLATE ? templateContentsOf(element) : element, ending, successor);
    if (holdsRawText(element)) this.rawDepths.push(this.endings.length);
    if (kind === DROPS_LINE_FEED && this.options.exact && startsWithLineFeed(element)) return '\n';
    const shadowRoot = shadowRootOf(element);
    if (shadowRoot === null || !this.options.writesShadowRoot?.(shadowRoot)) return '';
    this.open(shadowRoot, '</template>', this.node);
    return shadowRootTag(shadowRoot);
  }

  /** Moves past any child but an element, and returns its text. */
  private other(node: NodeImpl, successor: NodeImpl | null, isRaw: boolean): string {
    this.node = successor;
    switch (typeOf(node)) {
      case type.COMMENT_NODE:
        return `<!--${node[kValue]}-->`;
      case type.PROCESSING_INSTRUCTION_NODE:
        return `<?${node[kNodeName]()} ${node[kValue]}>`;
      case type.DOCUMENT_TYPE_NODE:
        return `<!DOCTYPE ${node[kNodeName]()}${this.options.exact ? identifiersOf(node as DocumentType) : ''}>`;
      case type.TEXT_NODE:
      case type.CDATA_SECTION_NODE:
        return isRaw ? node[kValue]! : this.escapeText(node[kValue]!);
      default:
        this.open(node, '', successor);
        return '';
    }
  }
}

function startsWithLineFeed(element: Element): boolean {
  let child = firstChildOf(element);
  while (child !== null && isText(child) && child[kValue] === '') child = child[kNextSibling];
  return child !== null && isText(child) && child[kValue].startsWith('\n');
}

function shadowRootTag({ mode, delegatesFocus, serializable, slotAssignment, clonable }: ShadowRoot): string {
  return [
    `<template shadowrootmode="${mode}"`,
    delegatesFocus ? ' shadowrootdelegatesfocus=""' : '',
    serializable ? ' shadowrootserializable=""' : '',
    slotAssignment === 'manual' ? ' shadowrootslotassignment="manual"' : '',
    clonable ? ' shadowrootclonable=""' : '',
    '>',
  ].join('');
}

function identifiersOf({ publicId, systemId }: DocumentType): string {
  const quoted = (id: string): string => (id.includes('"') ? ` '${id}'` : ` "${id}"`);
  if (publicId) return ` PUBLIC${quoted(publicId)}${systemId ? quoted(systemId) : ''}`;
  return systemId ? ` SYSTEM${quoted(systemId)}` : '';
}
