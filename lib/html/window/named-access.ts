// `window.myId`. https://html.spec.whatwg.org/multipage/nav-history-apis.html#named-access-on-the-window-object
import type { Document } from '../../dom/document';
import { byDocumentOrder } from '../../dom/document-position';
import type { Element } from '../../dom/element';
import { EventTarget } from '../../dom/events/event-target';
import { kWindow } from '../../dom/events/hooks';
import { kFlags } from '../../dom/internals';
import { HTMLCollection } from '../../dom/lists/html-collection';
import { withLiveProperties } from '../../dom/lists/live-proxy';
import { elementsWith } from '../elements/attribute-index';
import { RecomputedItems } from '../elements/lists';
import { htmlNameOf } from '../elements/queries';
import { Window } from './window';

function bearersOf(document: Document, name: string): Element[] {
  const byName = elementsWith(document, '*', 'name', name).filter((element) =>
    /^(?:embed|form|img|object)$/.test(htmlNameOf(element)),
  );
  return [...new Set([...elementsWith(document, '*', 'id', name), ...byName])].sort(byDocumentOrder);
}

function namedValue({ document }: Window, name: string): Element | HTMLCollection | undefined {
  const bearers = name === '' ? [] : bearersOf(document, name);
  if (bearers.length < 2) return bearers[0];
  return withLiveProperties(
    new HTMLCollection(new RecomputedItems(document, () => bearersOf(document, name))),
  );
}

// Only a read says which window is meant, so `in` does not see these names. They never hide a member.
const windowProperties = new Proxy<object>(Object.create(EventTarget.prototype), {
  get(target, key, receiver) {
    if (typeof key === 'symbol' || key in target) return Reflect.get(target, key, receiver);
    const window: Window | undefined = receiver?.[kWindow];
    return window && namedValue(window, key);
  },
});
Object.setPrototypeOf(Window.prototype, windowProperties);
// Dispatch keeps asking whether a target is a node, and should not wait for the proxy to answer.
Object.defineProperty(Window.prototype, kFlags, { value: undefined });
