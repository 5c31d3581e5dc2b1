// The asynchronous mode of an LSParser.
import type { Document } from '../../dom/document';
import { fire, reportException } from '../../dom/events/dispatch';
import { ErrorEvent } from '../../dom/events/error-event';
import { Event } from '../../dom/events/event';
import type { EventTarget } from '../../dom/events/event-target';
import { listenersOf } from '../../dom/events/listeners';
import { defineInterface } from '../../dom/web-idl';
import { LSException } from '../configuration/errors';
import { joinChunks, type LSInput } from '../resources';
import type { Load } from './load';

/** A few milliseconds' work. */
const ELEMENTS_PER_STEP = 4096;

/** https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSProgressEvent */
export class LSProgressEvent extends Event {
  /** @internal */
  constructor(
    readonly input: LSInput,
    /** How many characters have been read. The last event has `totalSize`. */
    readonly position: number,
    /** The size of the input, in bytes if it came as bytes. */
    readonly totalSize: number,
  ) {
    super('progress');
  }
}
defineInterface(LSProgressEvent, 'LSProgressEvent');

/** https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSLoadEvent */
export class LSLoadEvent extends Event {
  /** @internal */
  constructor(
    readonly input: LSInput,
    readonly newDocument: Document,
  ) {
    super('load');
  }
}
defineInterface(LSLoadEvent, 'LSLoadEvent');

/** `release` frees the parser, before the last event. */
export async function loadLater(
  parser: EventTarget,
  load: Load,
  input: LSInput,
  release: () => void,
): Promise<void> {
  try {
    // A stream is listened to at once, so that none of its errors is missed.
    const steps = load.document(await withStreamRead({ ...input }, load), ELEMENTS_PER_STEP);
    await nextTask();
    while (!load.isAborted) {
      const { done, value } = steps.next();
      if (load.isAborted) return;
      fire(parser, new LSProgressEvent(input, done ? load.size : value, load.size));
      if (done && !load.isAborted) {
        release();
        return void fire(parser, new LSLoadEvent(input, value!));
      }
      await nextTask();
    }
  } catch (error) {
    release();
    if (load.isAborted) return;
    const event = new ErrorEvent('error', { error, message: (error as Partial<Error> | null)?.message });
    const wasHandled = error instanceof LSException && load.settings['error-handler'] !== null;
    if (!wasHandled && !listenersOf(parser, 'error', false)) reportException(error, null);
    fire(parser, event);
  }
}

function nextTask(): Promise<void> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
}

async function withStreamRead(input: LSInput, load: Load): Promise<LSInput> {
  const stream = input.characterStream ?? input.byteStream;
  if (!(Symbol.asyncIterator in Object(stream))) return input;
  // Leaving the loop closes any source, but only after its next chunk, which a stalled socket never sends.
  load.onAbort = () => (stream as { destroy?(): unknown }).destroy?.();
  try {
    const chunks: unknown[] = [];
    for await (const chunk of stream as AsyncIterable<unknown>) {
      if (load.isAborted) break;
      chunks.push(chunk);
    }
    const content = joinChunks(chunks);
    const isText = typeof content === 'string';
    return { ...input, characterStream: isText ? content : null, byteStream: isText ? null : content };
  } catch (exception) {
    if (load.isAborted) return input;
    return load.reporter.failWith('unreadable-input', exception);
  }
}
