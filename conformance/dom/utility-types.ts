// The types that the suite supplies itself, as opposed to those of the DOM.
import type { Value } from './scope';

/** Unlike a List, it equals another in any order. */
export class Collection extends Array<Value> {}

class EventMonitor {
  capturedEvents: Value[] = [];
  atEvents: Value[] = [];
  bubbledEvents: Value[] = [];
  allEvents: Value[] = [];

  handleEvent(event: Value): void {
    [this.capturedEvents, this.atEvents, this.bubbledEvents][event.eventPhase - 1].push(event);
    this.allEvents.push(event);
  }
}

const pick = (object: Value, ...keys: string[]) => Object.fromEntries(keys.map((key) => [key, object[key]]));

class DOMErrorMonitor {
  allErrors: Value[] = [];

  /** Keeps a copy, since an implementation may reuse its error object. */
  handleError(error: Value): boolean {
    const { location } = error;
    this.allErrors.push({
      ...pick(error, 'severity', 'message', 'type', 'relatedException', 'relatedData'),
      location:
        location &&
        pick(location, 'lineNumber', 'columnNumber', 'byteOffset', 'utf16Offset', 'relatedNode', 'uri'),
    });
    return true;
  }
}

class UserDataMonitor {
  allNotifications: Value[] = [];

  handle(operation: number, key: string, data: Value, src: Value, dst: Value): void {
    this.allNotifications.push({ operation, key, data, src, dst });
  }
}

/** An LSWriter or LSOutputStream. */
export class Output {
  readonly #chunks: Value[] = [];

  constructor(private readonly holds: 'bytes' | 'characters') {}

  write(chunk: string | Uint8Array): void {
    this.#chunks.push(typeof chunk === 'string' ? chunk : Uint8Array.from(chunk));
  }

  /** What was written so far, as an LSReader or LSInputStream. */
  toInput(): string | Uint8Array {
    return this.holds === 'bytes' ? Buffer.concat(this.#chunks) : this.#chunks.join('');
  }
}

/** The first value of a variable that is declared with none. */
export const initialValues: Partial<Record<string, (members: Value[]) => Value>> = {
  List: (members) => members,
  Collection: (members) => Collection.from(members),
  EventMonitor: () => new EventMonitor(),
  DOMErrorMonitor: () => new DOMErrorMonitor(),
  UserDataMonitor: () => new UserDataMonitor(),
  LSWriter: () => new Output('characters'),
  LSOutputStream: () => new Output('bytes'),
};
