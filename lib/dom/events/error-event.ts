import { Event, type EventInit } from './event';
import { type Attributes, defineEvent, type Dictionary, string, unsignedLong } from './members';

const members = {
  colno: unsignedLong,
  error: (value: unknown): unknown => value,
  filename: string,
  lineno: unsignedLong,
  message: string,
};
export interface ErrorEvent extends Attributes<typeof members> {}

/** https://html.spec.whatwg.org/multipage/webappapis.html#the-errorevent-interface */
export class ErrorEvent extends Event<EventInit & Dictionary<typeof members>> {}
defineEvent(ErrorEvent, 'ErrorEvent', members);
