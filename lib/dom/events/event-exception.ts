import { defineInterface } from '../web-idl';

/** Thrown under `w3c` rules only. https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-EventException */
export class EventException extends Error {
  declare static readonly UNSPECIFIED_EVENT_TYPE_ERR: 0;
  override readonly name = 'EventException';

  constructor(
    readonly code: number,
    message?: string,
  ) {
    super(message);
  }
}
defineInterface(EventException, 'EventException', { UNSPECIFIED_EVENT_TYPE_ERR: 0 });
