import type { NodeImpl } from '../node';
import { Event, type EventInit, initialize } from './event';
import {
  type Attributes,
  defineEvent,
  type Dictionary,
  nullableNode,
  nullableString,
  unsignedShort,
} from './members';

export const MODIFICATION = 1;
export const ADDITION = 2;
export const REMOVAL = 3;

const members = {
  attrChange: unsignedShort,
  attrName: nullableString,
  newValue: nullableString,
  prevValue: nullableString,
  relatedNode: nullableNode,
};
export interface MutationEventInit extends EventInit, Dictionary<typeof members> {}
export interface MutationEvent extends Attributes<typeof members> {}

/** Fired under `w3c` rules only. https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-MutationEvent */
export class MutationEvent<Init extends MutationEventInit = MutationEventInit> extends Event<Init> {
  declare static readonly MODIFICATION: 1;
  declare static readonly ADDITION: 2;
  declare static readonly REMOVAL: 3;

  initMutationEvent(
    type: string,
    bubbles = false,
    cancelable = false,
    relatedNode: NodeImpl | null = null,
    prevValue: string | null = null,
    newValue: string | null = null,
    attrName: string | null = null,
    attrChange = 0,
  ): void {
    const values = { relatedNode, prevValue, newValue, attrName, attrChange };
    initialize(this, arguments.length, type, bubbles, cancelable, values);
  }
}
defineEvent(MutationEvent, 'MutationEvent', members, { constants: { MODIFICATION, ADDITION, REMOVAL } });

const nameMembers = { prevNamespaceURI: nullableString, prevNodeName: nullableString };
export interface MutationNameEventInit extends MutationEventInit, Dictionary<typeof nameMembers> {}
export interface MutationNameEvent extends Attributes<typeof nameMembers> {}

/** https://www.w3.org/TR/2003/NOTE-DOM-Level-3-Events-20031107/events.html#Events-MutationNameEvent */
export class MutationNameEvent extends MutationEvent<MutationNameEventInit> {
  initMutationNameEvent(
    type: string,
    bubbles = false,
    cancelable = false,
    relatedNode: NodeImpl | null = null,
    prevNamespaceURI: string | null = null,
    prevNodeName: string | null = null,
  ): void {
    initialize(this, arguments.length, type, bubbles, cancelable, {
      relatedNode,
      prevNamespaceURI,
      prevNodeName,
    });
  }
}
defineEvent(MutationNameEvent, 'MutationNameEvent', nameMembers);
