// What shadow trees add to nodes. Only HTML elements can be hosts and slots, so it comes with them.
import { attributeValue } from '../dom/attribute-list';
import type { ChildNode } from '../dom/child-node';
import { describe } from '../dom/describe';
import { fail } from '../dom/dom-exception';
import { Element } from '../dom/element';
import { defineEventHandlers } from '../dom/events/event-handlers';
import { kSlotFor } from '../dom/events/hooks';
import { kOwnerDocument } from '../dom/internals';
import { setAttributeValue } from '../dom/mutation/attributes';
import type { NodeImpl } from '../dom/node';
import {
  attachShadowRoot,
  canHostShadowRoot,
  ShadowRoot,
  type ShadowRootInit,
  shadowRootOf,
} from '../dom/shadow/shadow-root';
import { assignManually, watchSlots } from '../dom/shadow/slot-changes';
import { assignedNodesOf, assignedSlotOf, isSlottable } from '../dom/shadow/slots';
import { Text } from '../dom/text';
import { type DOMTokenList, tokenListOf } from '../dom/token-list';
import { isElement, isNode, parentOf } from '../dom/tree';
import { include, toDomString, wrongType } from '../dom/web-idl';
import { definitionFor } from './custom-elements/state';
import { HTMLSlotElement } from './elements/plain-elements';

const asElement = (mixin: object): Element => mixin as Element;

/** For Element and Text. */
export abstract class SlottableMixin {
  /** Null for a slot in a closed shadow root. */
  get assignedSlot(): Element | null {
    const slot = assignedSlotOf(asElement(this));
    return slot !== null && shadowRootOf(parentOf(asElement(this))!)!.mode === 'open' ? slot : null;
  }
}

export abstract class ShadowHostMixin {
  get slot(): string {
    return attributeValue(asElement(this), 'slot') ?? '';
  }

  set slot(name: string) {
    setAttributeValue(asElement(this), 'slot', toDomString(name));
  }

  get part(): DOMTokenList {
    return tokenListOf(asElement(this), 'part');
  }

  set part(names: string) {
    this.part.value = names;
  }

  /** Null if it is closed. */
  get shadowRoot(): ShadowRoot | null {
    const root = shadowRootOf(asElement(this));
    return root?.mode === 'open' ? root : null;
  }

  attachShadow(init: ShadowRootInit): ShadowRoot {
    const host = asElement(this);
    const { clonable, delegatesFocus, mode, serializable, slotAssignment = 'named' } = init ?? {};
    const settings = {
      mode: oneOf(['open', 'closed'], mode, 'mode'),
      slotAssignment: oneOf(['named', 'manual'], slotAssignment, 'slotAssignment'),
      clonable: Boolean(clonable),
      delegatesFocus: Boolean(delegatesFocus),
      serializable: Boolean(serializable),
      declarative: false,
    };
    if (definitionFor(host)?.disabledFeatures.includes('shadow')) {
      fail('NotSupportedError', `The class of ${describe(host)} has disabled shadow roots`);
    }
    if (canHostShadowRoot(host)) watchSlots(host[kOwnerDocument]);
    return attachShadowRoot(host, settings);
  }
}

/** For HTMLSlotElement. */
export abstract class SlotMixin {
  assignedNodes(options: { flatten?: boolean } | null = {}): NodeImpl[] {
    return assignedNodesOf(asElement(this), Boolean(options?.flatten));
  }

  assignedElements(options: { flatten?: boolean } | null = {}): Element[] {
    return assignedNodesOf(asElement(this), Boolean(options?.flatten)).filter(isElement);
  }

  /** Has an effect in a shadow root whose `slotAssignment` is manual. */
  assign(...nodes: (Element | Text)[]): void {
    for (const node of nodes)
      if (!isNode(node) || !isSlottable(node)) wrongType(node, 'elements or text', 'assign');
    assignManually(asElement(this), nodes as ChildNode[]);
  }
}

declare module '../dom/element' {
  interface Element extends SlottableMixin, ShadowHostMixin {}
}

declare module './elements/plain-elements' {
  interface HTMLSlotElement extends SlotMixin {}
}

declare module '../dom/text' {
  interface Text extends SlottableMixin {}
}

include(Element, SlottableMixin, ShadowHostMixin);
Element.prototype[kSlotFor] = assignedSlotOf;
include(Text, SlottableMixin);
include(HTMLSlotElement, SlotMixin);
defineEventHandlers(ShadowRoot, ['slotchange']);

function oneOf<const Value extends string>(values: readonly Value[], given: unknown, option: string): Value {
  const text = toDomString(given);
  const value = values.find((it) => it === text);
  if (value !== undefined) return value;
  throw new TypeError(`The option "${option}" must be "${values.join('" or "')}", not "${text}"`);
}
