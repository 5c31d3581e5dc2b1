// https://html.spec.whatwg.org/multipage/parsing.html#serialising-html-fragments
import { attributeValue, attributesOf } from '../../dom/attribute-list';
import type { DocumentFragment } from '../../dom/document-fragment';
import type { DocumentType } from '../../dom/document-type';
import type { Element } from '../../dom/element';
import { HOSTS, NODE_TYPE } from '../../dom/flags';
import {
  kFlags,
  kHost,
  kName,
  kNextSibling,
  kNodeName,
  kOwnerDocument,
  kOwnerNode,
  kValue,
} from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { isShadowRoot, type ShadowRoot, shadowRootOf } from '../../dom/shadow/shadow-root';
import { firstChildOf, isElement, isText, parentOf } from '../../dom/tree';
import { isValueOf } from '../custom-elements/state';
import { templateContentsOf } from '../elements/template';
import { scriptingDocuments } from '../html-document';
import { type Escape, escapeText, escapeTextExactly, escapeValue, escapeValueExactly } from './escaping';
import { DROPS_LINE_FEED, NOSCRIPT, RAW_TEXT, spellingOf, TEMPLATE, VOID } from './spellings';

export interface WriterOptions {
  /** Chooses the shadow roots to write, as templates. */
  readonly writesShadowRoot?: (root: ShadowRoot) => boolean;
  /** Keeps what the standard's algorithm loses: doctype identifiers, carriage returns, the first line feed in `pre`. */
  readonly exact?: boolean;
}

/** Whether the text among the node's children is written as it is. */
export function holdsRawText(node: NodeImpl | null): boolean {
  if (node === null || !isElement(node)) return false;
  const { kind } = spellingOf(node[kName]);
  return kind === RAW_TEXT || (kind === NOSCRIPT && scriptingDocuments.has(node[kOwnerDocument]));
}

/** Writes a subtree, whole or piece by piece. */
export class HtmlWriter {
  /** The next node to write. Null means that the children of `parent` are done. */
  private node: NodeImpl | null;
  /** Null once everything is written. */
  private parent: NodeImpl | null;
  private readonly escapeText: Escape;
  private readonly escapeValue: Escape;
  private text = '';

  constructor(
    private readonly root: NodeImpl,
    private readonly extent: 'node' | 'children',
    private readonly options: WriterOptions = {},
  ) {
    this.escapeText = options.exact ? escapeTextExactly : escapeText;
    this.escapeValue = options.exact ? escapeValueExactly : escapeValue;
    this.parent = root;
    this.node = null;
    if (isElement(root)) {
      const { kind } = spellingOf(root[kName]);
      if (extent === 'node') this.text = this.startTag(root);
      if (kind === VOID) this.parent = null;
      else this.node = firstChildOf((this.parent = this.enter(root, kind)));
    } else if (root[kValue] === null && root.nodeType !== type.DOCUMENT_TYPE_NODE) {
      this.node = firstChildOf(root);
    } else {
      this.text = this.leaf(root, holdsRawText(parentOf(root)));
      this.parent = null;
    }
  }

  get isDone(): boolean {
    return this.parent === null;
  }

  /** The next piece, which ends with the first node to reach `length`. */
  read(length = Infinity): string {
    let { node, parent, text } = this;
    let isRaw = holdsRawText(parent);
    while (parent !== null && text.length < length) {
      if (node === null) {
        if (parent !== this.root && isElement(parent)) {
          text += spellingOf(parent[kName]).endTag;
          node = parent[kNextSibling];
          parent = parent[kOwnerNode];
        } else {
          text += this.leave(parent);
          ({ node, parent } = this);
        }
        if (node !== null) isRaw = holdsRawText(parent);
      } else if ((node[kFlags] & NODE_TYPE) === type.TEXT_NODE) {
        text += isRaw ? node[kValue] : this.escapeText(node[kValue]!);
        node = node[kNextSibling];
      } else if (isElement(node)) {
        const { kind } = spellingOf(node[kName]);
        text += this.startTag(node);
        if (kind === VOID) {
          node = node[kNextSibling];
        } else if (kind < RAW_TEXT && !(node[kFlags] & HOSTS)) {
          node = firstChildOf((parent = node));
          isRaw = false;
        } else {
          this.text = text;
          node = firstChildOf((parent = this.enter(node, kind)));
          isRaw = holdsRawText(parent);
          text = this.text;
        }
      } else if ((node[kFlags] & NODE_TYPE) === type.ENTITY_REFERENCE_NODE) {
        node = firstChildOf((parent = node));
        isRaw = false;
      } else {
        text += this.leaf(node, isRaw);
        node = node[kNextSibling];
      }
    }
    this.node = node;
    this.parent = parent;
    this.text = '';
    return text;
  }

  private startTag(element: Element): string {
    const spelling = spellingOf(element[kName]);
    const attributes = attributesOf(element);
    const is = isValueOf(element);
    if (attributes.length === 0 && is === null) return spelling.startTag;
    let tag = spelling.startTagOpening;
    if (is !== null && attributeValue(element, 'is') === null) tag += ` is="${this.escapeValue(is)}"`;
    for (let i = 0; i < attributes.length; i++) {
      const name = spellingOf(attributes[i][kName]);
      tag += (i === 0 ? name.firstAttribute : name.laterAttribute) + this.escapeValue(attributes[i][kValue]);
    }
    return tag + (attributes.length === 0 ? '>' : '">');
  }

  /** Returns the node whose children come next. */
  private enter(element: Element, kind: number): NodeImpl {
    if (kind === TEMPLATE) return templateContentsOf(element);
    if (kind === DROPS_LINE_FEED && this.options.exact && startsWithLineFeed(element)) this.text += '\n';
    const shadowRoot = shadowRootOf(element);
    if (shadowRoot === null || !this.options.writesShadowRoot?.(shadowRoot)) return element;
    this.text += shadowRootTag(shadowRoot);
    return shadowRoot;
  }

  /** Moves on from the root, a fragment or an entity reference, and returns the text that ends it. */
  private leave(parent: NodeImpl): string {
    if (parent === this.root) {
      this.parent = this.node = null;
      return this.extent === 'node' && isElement(parent) ? spellingOf(parent[kName]).endTag : '';
    }
    if (parent.nodeType === type.ENTITY_REFERENCE_NODE) {
      this.node = parent[kNextSibling];
      this.parent = parent[kOwnerNode];
      return '';
    }
    const host = (this.parent = (parent as DocumentFragment)[kHost]!);
    this.node = isShadowRoot(parent) ? firstChildOf(host) : null;
    return isShadowRoot(parent) ? '</template>' : '';
  }

  private leaf(node: NodeImpl, isRaw: boolean): string {
    switch (node.nodeType) {
      case type.COMMENT_NODE:
        return `<!--${node[kValue]}-->`;
      case type.PROCESSING_INSTRUCTION_NODE:
        return `<?${node[kNodeName]()} ${node[kValue]}>`;
      case type.DOCUMENT_TYPE_NODE:
        return `<!DOCTYPE ${node[kNodeName]()}${this.options.exact ? identifiersOf(node as DocumentType) : ''}>`;
      default:
        return isRaw ? node[kValue]! : this.escapeText(node[kValue]!);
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
