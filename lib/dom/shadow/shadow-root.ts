import { HTML_NAMESPACE } from '../../xml/namespaces';
import { describe } from '../describe';
import { DocumentFragment } from '../document-fragment';
import { fail } from '../dom-exception';
import type { Element } from '../element';
import { kIsClosed } from '../events/hooks';
import { HOSTS, SHADOW_ROOT } from '../flags';
import { kFlags, kHost, kName, kOwnerDocument } from '../internals';
import { replaceAll } from '../mutation/children';
import type { NodeImpl } from '../node';
import { rareDataOf } from '../rare-data';
import { defineInterface, illegalConstructor } from '../web-idl';
import { isValidShadowHostName } from './host-names';

declare module '../rare-data' {
  interface RareData {
    shadowRoot?: ShadowRoot;
  }
}

export const kSettings = Symbol('settings');

/** The argument of `attachShadow`. */
export interface ShadowRootInit {
  readonly mode: 'open' | 'closed';
  readonly delegatesFocus?: boolean;
  readonly slotAssignment?: 'named' | 'manual';
  readonly clonable?: boolean;
  readonly serializable?: boolean;
}

/** @internal */
export interface ShadowRootSettings extends Required<ShadowRootInit> {
  /** Made by the parser, and not yet claimed by `attachShadow`. */
  declarative: boolean;
}

/** https://dom.spec.whatwg.org/#interface-shadowroot */
export class ShadowRoot extends DocumentFragment {
  readonly [kSettings]: ShadowRootSettings;

  /** @internal */
  constructor(host: Element, settings: ShadowRootSettings) {
    if (host === undefined) illegalConstructor();
    super(host[kOwnerDocument]);
    this[kFlags] |= SHADOW_ROOT;
    this[kHost] = host;
    this[kSettings] = settings;
    this[kIsClosed] = settings.mode === 'closed';
  }

  get host(): Element {
    return this[kHost]!;
  }

  get mode(): 'open' | 'closed' {
    return this[kSettings].mode;
  }

  get delegatesFocus(): boolean {
    return this[kSettings].delegatesFocus;
  }

  get slotAssignment(): 'named' | 'manual' {
    return this[kSettings].slotAssignment;
  }

  get clonable(): boolean {
    return this[kSettings].clonable;
  }

  get serializable(): boolean {
    return this[kSettings].serializable;
  }
}
defineInterface(ShadowRoot, 'ShadowRoot');

export function isShadowRoot(node: NodeImpl): node is ShadowRoot {
  return (node[kFlags] & SHADOW_ROOT) !== 0;
}

/** Open or closed. */
export function shadowRootOf(node: NodeImpl): ShadowRoot | null {
  return node[kFlags] & HOSTS ? (rareDataOf(node).shadowRoot ?? null) : null;
}

export function canHostShadowRoot(element: Element): boolean {
  const { namespaceURI, localName } = element[kName];
  return namespaceURI === HTML_NAMESPACE && isValidShadowHostName(localName);
}

/** https://dom.spec.whatwg.org/#concept-attach-a-shadow-root */
export function attachShadowRoot(host: Element, settings: ShadowRootSettings): ShadowRoot {
  if (!canHostShadowRoot(host)) fail('NotSupportedError', `Cannot give ${describe(host)} a shadow root`);
  const present = shadowRootOf(host);
  if (present === null) {
    host[kFlags] |= HOSTS;
    return (rareDataOf(host).shadowRoot = new ShadowRoot(host, settings));
  }
  if (!present[kSettings].declarative || present.mode !== settings.mode) {
    fail('NotSupportedError', `Cannot give ${describe(host)} a second shadow root`);
  }
  present[kSettings].declarative = false;
  replaceAll(present, null);
  return present;
}
