// https://html.spec.whatwg.org/multipage/custom-elements.html#element-internals
import { describe } from '../../dom/describe';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kHost } from '../../dom/internals';
import { rareDataIfAny, rareDataOf } from '../../dom/rare-data';
import { type ShadowRoot, shadowRootOf } from '../../dom/shadow/shadow-root';
import { defineInterface, include, toDomString } from '../../dom/web-idl';
import { definePseudoClass } from '../../query/selectors/pseudo-classes';
import { HTMLElement } from '../elements/html-element';
import { customStateIfAny } from './state';

declare module '../../dom/rare-data' {
  interface RareData {
    internals?: ElementInternals;
  }
}

const kStates = Symbol('states');

/** The states that `:state()` matches. */
export class CustomStateSet extends Set<string> {
  override add(state: string): this {
    return super.add(toDomString(state));
  }
}
defineInterface(CustomStateSet, 'CustomStateSet');

/** What only a custom element's own code may know of it. */
export class ElementInternals {
  readonly [kHost]: Element;
  readonly [kStates] = new CustomStateSet();

  /** @internal */
  constructor(element: Element) {
    if (element === undefined) throw new TypeError('Illegal constructor: use attachInternals');
    this[kHost] = element;
  }

  /** Even if it is closed. */
  get shadowRoot(): ShadowRoot | null {
    return shadowRootOf(this[kHost]);
  }

  get states(): CustomStateSet {
    return this[kStates];
  }
}
defineInterface(ElementInternals, 'ElementInternals');

export abstract class InternalsMixin {
  attachInternals(): ElementInternals {
    const element = this as unknown as Element;
    const definition = customStateIfAny(element)?.definition;
    const refuse = (reason: string): never =>
      fail('NotSupportedError', `Cannot attach internals to ${describe(element)}: ${reason}`);
    if (definition == null || definition.name !== definition.localName)
      return refuse('it is no autonomous custom element');
    if (definition.disabledFeatures.includes('internals')) refuse('its class has disabled them');
    if (rareDataOf(element).internals !== undefined) refuse('it has them already');
    return (rareDataOf(element).internals = new ElementInternals(element));
  }
}

declare module '../elements/html-element' {
  interface HTMLElement extends InternalsMixin {}
}

include(HTMLElement, InternalsMixin);
definePseudoClass(
  'state()',
  (element, state) => rareDataIfAny(element)?.internals?.[kStates].has(state) ?? false,
);
