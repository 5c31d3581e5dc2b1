// Upgrades and lifecycle callbacks. https://html.spec.whatwg.org/multipage/custom-elements.html#custom-element-reactions
import { attributesOf } from '../../dom/attribute-list';
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { reportException } from '../../dom/events/dispatch';
import { windowOf } from '../../dom/events/hooks';
import { features } from '../../dom/features';
import { CUSTOMIZED, HOSTS } from '../../dom/flags';
import { fail } from '../../dom/dom-exception';
import { kFlags, kName, kOwnerDocument, kValue } from '../../dom/internals';
import { enqueueReaction } from '../../dom/mutation/reactions';
import { watch, type Watcher } from '../../dom/mutation/watchers';
import type { NodeImpl } from '../../dom/node';
import { shadowRootOf } from '../../dom/shadow/shadow-root';
import { firstChildOf, following, isElement } from '../../dom/tree';
import type { XmlName } from '../../xml/xml-name';
import { construct } from './construction';
import { customStateIfAny, customStateOf, type Definition, definitionFor, isCustom } from './state';

/** In shadow-including tree order, from `root` itself. */
export function forEachElementIn(root: NodeImpl, visit: (element: Element) => void): void {
  const suspended: [next: NodeImpl | null, root: NodeImpl][] = [[root, root]];
  while (suspended.length > 0) {
    let [node, bound] = suspended.pop()!;
    while (node !== null) {
      if (isElement(node)) visit(node);
      const shadowRoot = shadowRootOf(node);
      node = following(node, bound);
      if (shadowRoot === null) continue;
      suspended.push([node, bound]);
      node = bound = shadowRoot;
    }
  }
}

/** An element's reactions run in order, even where one of them sets off more. */
function enqueue(element: Element, reaction: () => void): void {
  const { reactions } = customStateOf(element);
  reactions.push(reaction);
  enqueueReaction(() => {
    for (let next = reactions.shift(); next !== undefined; next = reactions.shift()) next();
  });
}

export function reportFrom(definition: Definition, error: unknown): void {
  reportException(error, windowOf(definition.document));
}

export function enqueueCallback(element: Element, name: string, ...parameters: unknown[]): void {
  const definition = customStateOf(element).definition!;
  const callback = definition.callbacks.get(name);
  if (callback === undefined) return;
  enqueue(element, () => {
    try {
      callback.apply(element, parameters);
    } catch (error) {
      reportFrom(definition, error);
    }
  });
}

function enqueueAttributeChange(
  element: Element,
  name: XmlName,
  oldValue: string | null,
  value: string | null,
): void {
  if (!customStateOf(element).definition!.observedAttributes.has(name.localName)) return;
  enqueueCallback(element, 'attributeChangedCallback', name.localName, oldValue, value, name.namespaceURI);
}

/** https://html.spec.whatwg.org/multipage/custom-elements.html#concept-try-upgrade */
export function tryToUpgrade(element: Element): void {
  if ((customStateIfAny(element)?.phase ?? 'undefined') !== 'undefined') return;
  // It is looked up again since the parser may yet move the element into the content of a template.
  if (definitionFor(element) !== null) enqueue(element, () => upgrade(element, definitionFor(element)));
}

/** https://html.spec.whatwg.org/multipage/custom-elements.html#concept-upgrade-an-element */
export function upgrade(element: Element, definition: Definition | null): void {
  const state = customStateOf(element);
  if (definition === null || state.phase !== 'undefined') return;
  state.definition = definition;
  state.phase = 'precustomized';
  for (const attribute of attributesOf(element))
    enqueueAttributeChange(element, attribute[kName], null, attribute[kValue]);
  if (element.isConnected) enqueueCallback(element, 'connectedCallback');
  // The constructor's own edits run the queue, and must not find these callbacks in it.
  const callbacks = state.reactions.splice(0);
  try {
    if (definition.disabledFeatures.includes('shadow') && shadowRootOf(element) !== null) {
      fail('NotSupportedError', `<${definition.name}> has a shadow root, which its class has disabled`);
    }
    if (construct(definition, element) !== element) {
      throw new TypeError(`The constructor of <${definition.name}> must return the element that it upgrades`);
    }
    state.phase = 'custom';
    state.reactions.unshift(...callbacks);
    if (definition.isFormAssociated) features.customControls.upgraded(element);
  } catch (error) {
    state.phase = 'failed';
    state.definition = null;
    reportFrom(definition, error);
  }
}

/** Spares an edit the walk to its root. */
function mayConcernCustomElements(node: NodeImpl): boolean {
  if (!isElement(node)) return false;
  return (
    firstChildOf(node) !== null || (node[kFlags] & (CUSTOMIZED | HOSTS)) !== 0 || definitionFor(node) !== null
  );
}

function forEachCustomIn(root: NodeImpl, visit: (element: Element) => void): void {
  forEachElementIn(root, (element) => isCustom(element) && visit(element));
}

function enqueueMove(element: Element): void {
  const keepsState = customStateOf(element).definition!.callbacks.has('connectedMoveCallback');
  const names = keepsState ? ['connectedMoveCallback'] : ['disconnectedCallback', 'connectedCallback'];
  for (const name of names) enqueueCallback(element, name);
}

/** Serves each document that has a definition, or has been given a custom element. */
export const lifecycleWatcher: Watcher = {
  inserted(node, parent, isMove) {
    if (!mayConcernCustomElements(node) || !parent.isConnected) return;
    if (isMove) return forEachCustomIn(node, enqueueMove);
    forEachElementIn(node, (element) =>
      isCustom(element) ? enqueueCallback(element, 'connectedCallback') : tryToUpgrade(element),
    );
  },

  removed(node, parent, isMove) {
    if (isMove || !mayConcernCustomElements(node) || !parent.isConnected) return;
    forEachCustomIn(node, (element) => enqueueCallback(element, 'disconnectedCallback'));
  },

  attributeChanged(element, attribute, oldValue, value) {
    if (isCustom(element)) enqueueAttributeChange(element, attribute[kName], oldValue, value);
  },
};

/** One of an element's adopting steps. */
export function noteAdoption(element: Element, oldDocument: Document): void {
  if (!isCustom(element)) return;
  watch(element[kOwnerDocument], lifecycleWatcher);
  enqueueCallback(element, 'adoptedCallback', oldDocument, element[kOwnerDocument]);
}
