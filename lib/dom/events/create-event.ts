import { Document } from '../document';
import { fail } from '../dom-exception';
import { features } from '../features';
import { kRules } from '../internals';
import { asciiLowerCase, include, requireArguments, toDomString } from '../web-idl';
import { CustomEvent } from './custom-event';
import { Event, kState } from './event';
import { MutationEvent, MutationNameEvent } from './mutation-event';
import { FocusEvent, KeyboardEvent, MouseEvent, UIEvent } from './ui-events';

/** By the lower-case names that `createEvent` knows them by. */
type EventClasses = Readonly<Record<string, new (type: string) => Event>>;

declare module '../features' {
  interface Features {
    windowEventClasses: EventClasses;
  }
}

const commonClasses: EventClasses = {
  customevent: CustomEvent,
  event: Event,
  events: Event,
  focusevent: FocusEvent,
  htmlevents: Event,
  keyboardevent: KeyboardEvent,
  mouseevent: MouseEvent,
  mouseevents: MouseEvent,
  svgevents: Event,
  uievent: UIEvent,
  uievents: UIEvent,
};

const w3cClasses: EventClasses = {
  keyboardevents: KeyboardEvent,
  mutationevent: MutationEvent,
  mutationevents: MutationEvent,
  mutationnameevent: MutationNameEvent,
  mutationnameevents: MutationNameEvent,
};

export class DocumentEvent {
  /** An event that has yet to be initialised. https://dom.spec.whatwg.org/#dom-document-createevent */
  createEvent(name: 'CustomEvent'): CustomEvent;
  createEvent(name: 'FocusEvent'): FocusEvent;
  createEvent(name: 'KeyboardEvent'): KeyboardEvent;
  createEvent(name: 'MouseEvent' | 'MouseEvents'): MouseEvent;
  createEvent(name: 'MutationEvent' | 'MutationEvents'): MutationEvent;
  createEvent(name: 'UIEvent' | 'UIEvents'): UIEvent;
  createEvent(name: string): Event;
  createEvent(this: Document, name: string): Event {
    requireArguments(arguments.length, 1, 'createEvent');
    const key = asciiLowerCase(toDomString(name));
    const find = (classes: EventClasses = {}): EventClasses[string] | null =>
      Object.hasOwn(classes, key) ? classes[key] : null;
    const EventClass =
      find(commonClasses) ??
      (this[kRules].firesMutationEvents ? find(w3cClasses) : null) ??
      find(features.windowEventClasses) ??
      fail('NotSupportedError', `createEvent knows no "${name}" under ${this[kRules].name} rules`);
    const event = new EventClass('');
    event[kState].isInitialized = false;
    return event;
  }
}

declare module '../document' {
  interface Document extends DocumentEvent {}
}
include(Document, DocumentEvent);
