import { html, Parser, type ParserOptions, type Token, type TreeAdapter } from 'parse5';
import type { Element } from '../../dom/element';
import { kName, kOrigin, kOwnerDocument } from '../../dom/internals';
import type { ParentNode } from '../../dom/parent-node';
import { attachShadowRoot, canHostShadowRoot, shadowRootOf } from '../../dom/shadow/shadow-root';
import { assignSlottables, watchSlots } from '../../dom/shadow/slot-changes';
import { indexSlots } from '../../dom/shadow/slots';
import { isElement, rootOf, rulesOf } from '../../dom/tree';
import { asciiLowerCase } from '../../dom/web-idl';
import { overrideLimits } from '../../xml/limits';
import { ParseError } from '../../xml/parse-error';
import { listedElements } from '../elements/forms/association';
import type { HTMLFormElement } from '../elements/forms/form';
import { setParserOwner } from '../elements/forms/parser-owners';
import { ancestorNamed, hasAttribute } from '../elements/queries';
import { DEFAULT_HTML_LIMITS, type HtmlLimits } from './limits';
import { type RunHandler, RunTokenizer } from './tokenizer';
import type { NodeAdapter, NodeTypes } from './tree-adapter';

export interface ParserSettings {
  /** Parse `noscript` as a browser that runs scripts does: its content is then text. */
  readonly scripting?: boolean;
  /** Turn `<template shadowrootmode>` into a shadow root. */
  readonly shadowRoots?: boolean;
  readonly limits?: HtmlLimits;
}

/** The insertion modes "in body", "text", "in caption" and "in cell", whose numbers parse5 does not export. */
const MODES_WITH_MIXED_TEXT = (1 << 6) | (1 << 7) | (1 << 10) | (1 << 14);

const STEPS_PER_CHARACTER = 20;

export function parserOptions(adapter: NodeAdapter, settings: ParserSettings): ParserOptions<NodeTypes> {
  const treeAdapter = adapter as unknown as TreeAdapter<NodeTypes>;
  return { treeAdapter, scriptingEnabled: settings.scripting ?? false };
}

/** parse5's tree construction, with limits, declarative shadow roots and the owners of form controls. */
export class HtmlParser extends Parser<NodeTypes> implements RunHandler {
  makesShadowRoots = false;
  private limits = DEFAULT_HTML_LIMITS;
  private pendingEnds = 0;
  private openParagraphs = 0;

  constructor(options: ParserOptions<NodeTypes>, root: ParentNode, context?: Element) {
    super(options, root, context);
    const { inForeignNode } = this.tokenizer;
    this.tokenizer = new RunTokenizer(this);
    this.tokenizer.inForeignNode = inForeignNode;
    // Most block tags ask whether a paragraph is open, for which parse5 would search all their ancestors.
    const hasInButtonScope = this.openElements.hasInButtonScope.bind(this.openElements);
    this.openElements.hasInButtonScope = (tagID) =>
      (tagID !== html.TAG_ID.P || this.openParagraphs > 0) && hasInButtonScope(tagID);
  }

  private get adapter(): NodeAdapter {
    return this.treeAdapter as unknown as NodeAdapter;
  }

  read(text: string, settings: ParserSettings): void {
    if (settings.limits != null) this.limits = overrideLimits(DEFAULT_HTML_LIMITS, settings.limits);
    this.makesShadowRoots = settings.shadowRoots ?? false;
    this.tokenizer.write(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, true);
  }

  takesMixedText(): boolean {
    return ((1 << this.insertionMode) & MODES_WITH_MIXED_TEXT) !== 0 && !this.skipNextNewLine;
  }

  checkAttributeCount(count: number): void {
    if (count > this.limits.maxAttributes) this.refuse('maxAttributes', 'attributes on one tag');
  }

  override onStartTag(token: Token.TagToken): void {
    this.checkAttributeCount(token.attrs.length);
    this.checkSteps();
    super.onStartTag(token);
    if (token.tagName === 'isindex') this.closeIsIndex();
  }

  override onEndTag(token: Token.TagToken): void {
    this.checkSteps();
    super.onEndTag(token);
  }

  override onItemPush(node: ParentNode, tagID: number, isTop: boolean): void {
    if (this.openElements.stackTop >= this.limits.maxDepth) this.refuse('maxDepth', 'elements open at once');
    if (this.adapter.nodesMade - this.tokenizer.preprocessor.offset > this.limits.maxExtraNodes) {
      this.refuse('maxExtraNodes', 'nodes beyond one for each character');
    }
    if (isTop && isParagraph(node)) this.openParagraphs++;
    super.onItemPush(node, tagID, isTop);
  }

  override onItemPop(node: ParentNode, isTop: boolean): void {
    if (isParagraph(node)) this.openParagraphs--;
    const { shadowRoots } = this.adapter;
    if (shadowRoots.size > 0 && shadowRoots.has(node)) indexSlots(shadowRoots.get(node)!);
    super.onItemPop(node, isTop);
  }

  /** parse5 calls this again from within, once for each template left open. */
  override onEof(token: Token.EOFToken): void {
    if (this.pendingEnds++ > 0) return;
    for (; this.pendingEnds > 0; this.pendingEnds--) super.onEof(token);
    this.adapter.shadowRoots.forEach(assignSlottables);
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inhead */
  override _insertTemplate(token: Token.TagToken): void {
    const valueOf = (name: string): string | undefined => token.attrs.find((it) => it.name === name)?.value;
    const mode = asciiLowerCase(valueOf('shadowrootmode') ?? '');
    const host = this._getAdjustedCurrentElement();
    if (!this.makesShadowRoots || (mode !== 'open' && mode !== 'closed') || !isFreeToHost(host)) {
      return super._insertTemplate(token);
    }
    const root = attachShadowRoot(host, {
      mode,
      clonable: valueOf('shadowrootclonable') !== undefined,
      serializable: valueOf('shadowrootserializable') !== undefined,
      delegatesFocus: valueOf('shadowrootdelegatesfocus') !== undefined,
      slotAssignment:
        asciiLowerCase(valueOf('shadowrootslotassignment') ?? '') === 'manual' ? 'manual' : 'named',
      declarative: true,
    });
    watchSlots(host[kOwnerDocument]);
    const template = this.adapter.createElement(token.tagName, html.NS.HTML, []);
    this.adapter.shadowRoots.set(template, root);
    this.openElements.push(template, token.tagID);
  }

  override _attachElementToTree(element: Element, location: Token.LocationWithAttributes | null): void {
    super._attachElementToTree(element, location);
    if (this.formElement !== null && this.openElements.tmplCount === 0) this.associate(element);
  }

  /** A form around the context of a fragment is in another tree. */
  private associate(control: Element): void {
    const form = this.formElement as HTMLFormElement;
    if (!listedElements.matches(control) || hasAttribute(control, 'form')) return;
    this.adapter.steps += this.openElements.stackTop;
    if (ancestorNamed(control, 'form') !== form && rootOf(control) === rootOf(form))
      setParserOwner(control, form);
  }

  /** In HTML 4, which DOM Level 2 describes, it is an empty element. */
  private closeIsIndex(): void {
    const current = this.openElements.current!;
    if (rulesOf(current).followsLevel2Html && current[kName]?.localName === 'isindex')
      this.openElements.pop();
  }

  private checkSteps(): void {
    // Some searches read no names. They are quicker, and are charged to every tag by its depth.
    this.adapter.steps += this.openElements.stackTop >> 4;
    const allowance = STEPS_PER_CHARACTER * this.tokenizer.preprocessor.offset;
    if (this.adapter.steps - allowance > this.limits.maxExtraSteps) {
      this.refuse('maxExtraSteps', 'extra steps of searching among its open elements');
    }
  }

  private refuse(limit: keyof HtmlLimits, what: string): never {
    const { html: text, pos } = this.tokenizer.preprocessor;
    const lineStart = text.lastIndexOf('\n', pos - 1) + 1;
    const position = {
      line: text.slice(0, lineStart).split('\n').length,
      column: pos - lineStart + 1,
      systemId: this.document[kOwnerDocument][kOrigin].uri,
    };
    const reason = `The page needs more than ${this.limits[limit]} ${what}: raise limits.${limit} to allow it`;
    throw new ParseError('limit-exceeded', reason, position);
  }
}

function isParagraph(node: ParentNode): boolean {
  return node[kName]!.localName === 'p';
}

function isFreeToHost(node: ParentNode): boolean {
  return isElement(node) && canHostShadowRoot(node) && shadowRootOf(node) === null;
}
