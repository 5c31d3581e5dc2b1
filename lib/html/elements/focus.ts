// https://html.spec.whatwg.org/multipage/interaction.html#focus
import { attributeValue } from '../../dom/attribute-list';
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { fire } from '../../dom/events/dispatch';
import { windowOf } from '../../dom/events/hooks';
import { FocusEvent } from '../../dom/events/ui-events';
import { kName, kOwnerDocument } from '../../dom/internals';
import { unwatch, watch, type Watcher } from '../../dom/mutation/watchers';
import type { NodeImpl } from '../../dom/node';
import { rareDataIfAny, rareDataOf } from '../../dom/rare-data';
import { isShadowRoot, shadowRootOf } from '../../dom/shadow/shadow-root';
import { documentOf, isElement, parentOf } from '../../dom/tree';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../../xml/namespaces';
import { isDisabled } from './forms/disabled';
import { parseInteger } from './microsyntax';
import { childNamed, firstDescendant, hasAttribute, htmlNameOf } from './queries';

declare module '../../dom/rare-data' {
  interface RareData {
    focused?: Element | null;
  }
}

export function focusedElementOf(document: Document): Element | null {
  return rareDataIfAny(document)?.focused ?? null;
}

function outwardsFrom(node: NodeImpl): NodeImpl | null {
  return isShadowRoot(node) ? node.host : parentOf(node);
}

/** Whether the focused element is this node or lies within it, shadow trees included. */
export function holdsFocus(node: NodeImpl): boolean {
  let holder: NodeImpl | null = focusedElementOf(documentOf(node));
  while (holder !== null && holder !== node) holder = outwardsFrom(holder);
  return holder !== null;
}

/** An element that leaves the document loses the focus, and no event tells of it. */
const focusFixUp: Watcher = {
  removing(node, _parent, isMove) {
    if (!isMove && holdsFocus(node)) setFocused(documentOf(node), null);
  },
};

function setFocused(document: Document, element: Element | null): void {
  rareDataOf(document).focused = element;
  (element === null ? unwatch : watch)(document, focusFixUp);
}

export function isSummaryOfDetails(element: Element): boolean {
  const parent = parentOf(element);
  return htmlNameOf(parent) === 'details' && childNamed(parent!, 'summary') === element;
}

function isSvgLink(element: Element): boolean {
  return element[kName].namespaceURI === SVG_NAMESPACE && element[kName].localName === 'a';
}

export function defaultTabIndexOf(element: Element): number {
  const isControl = /^(?:a|area|button|i?frame|input|object|select|textarea)$/.test(htmlNameOf(element));
  return isControl || isSvgLink(element) || isSummaryOfDetails(element) ? 0 : -1;
}

/** There is no layout, so an element counts whether or not it would be rendered. */
function isFocusable(element: Element): boolean {
  const name = htmlNameOf(element);
  if (isDisabled(element) || (name === 'input' && /^hidden$/i.test(attributeValue(element, 'type') ?? '')))
    return false;
  if (parseInteger(attributeValue(element, 'tabindex')) !== null || name === 'dialog') return true;
  if (/^(?:true|plaintext-only|)$/i.test(attributeValue(element, 'contenteditable') ?? 'false')) return true;
  if (name === 'a' || name === 'area' || isSvgLink(element)) {
    return hasAttribute(element, 'href') || element.hasAttributeNS(XLINK_NAMESPACE, 'href');
  }
  return defaultTabIndexOf(element) === 0;
}

function canTakeFocus(element: Element): boolean {
  let node: NodeImpl | null = element;
  while (node !== null && !(isElement(node) && hasAttribute(node, 'inert'))) node = outwardsFrom(node);
  return node === null && element.isConnected && isFocusable(element);
}

function delegatesFocus(element: Element): boolean {
  return shadowRootOf(element)?.delegatesFocus ?? false;
}

/** https://html.spec.whatwg.org/multipage/interaction.html#focus-delegate */
export function focusDelegateOf(root: NodeImpl): Element | null {
  const isCandidate = (element: Element): boolean => delegatesFocus(element) || isFocusable(element);
  return (
    firstDescendant(root, (element) => hasAttribute(element, 'autofocus') && isCandidate(element)) ??
    firstDescendant(root, isCandidate)
  );
}

export function focus(element: Element): void {
  let target: Element | null = element;
  while (target !== null && delegatesFocus(target)) {
    if (holdsFocus(target)) return;
    target = focusDelegateOf(shadowRootOf(target)!);
  }
  if (target !== null && canTakeFocus(target)) moveFocus(target[kOwnerDocument], target);
}

export function blur(element: Element): void {
  const document = element[kOwnerDocument];
  const shadowRoot = delegatesFocus(element) ? shadowRootOf(element) : null;
  if (focusedElementOf(document) === element || (shadowRoot !== null && holdsFocus(shadowRoot))) {
    moveFocus(document, null);
  }
}

function moveFocus(document: Document, next: Element | null): void {
  const previous = focusedElementOf(document);
  if (previous === next) return;
  if (previous !== null) {
    setFocused(document, null);
    fireFocusEvents(previous, 'blur', 'focusout', next);
  }
  // A listener may have put the focus elsewhere, or taken the element away.
  if (next === null || focusedElementOf(document) !== null || !next.isConnected) return;
  setFocused(document, next);
  fireFocusEvents(next, 'focus', 'focusin', previous);
}

function fireFocusEvents(
  target: Element,
  type: string,
  bubblingType: string,
  relatedTarget: Element | null,
): void {
  const init = { composed: true, relatedTarget, view: windowOf(target) };
  fire(target, new FocusEvent(type, init));
  fire(target, new FocusEvent(bubblingType, { ...init, bubbles: true }));
}
