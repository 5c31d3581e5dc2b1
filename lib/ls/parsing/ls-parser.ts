import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import { EventTarget } from '../../dom/events/event-target';
import type { NodeImpl } from '../../dom/node';
import { toNode } from '../../dom/tree';
import { defineInterface, wrongType } from '../../dom/web-idl';
import { DOMConfiguration, settingsOf } from '../configuration/dom-configuration';
import { parserDefaults } from '../configuration/parameters';
import { LSParser as actions, type LSParserFilter } from '../constants';
import { checkFilter } from '../filters';
import type { LSInput } from '../resources';
import { Load } from './load';
import { loadInContext } from './load-in-context';
import { loadLater } from './load-later';

const kLoad = Symbol('load');

/** https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSParser */
export class LSParser extends EventTarget {
  readonly domConfig = new DOMConfiguration(parserDefaults, true);
  readonly async: boolean;
  filter: LSParserFilter | null = null;
  [kLoad]: Load | null = null;

  /** @internal */
  constructor(isAsync: boolean) {
    super();
    this.async = isAsync;
  }

  get busy(): boolean {
    return this[kLoad] !== null;
  }

  /** An asynchronous parser returns null, and then fires `progress` events and one of `load` and `error`. */
  parse(input: LSInput): Document {
    if (!this.async)
      return runNow(this, input, (load) => load.document(input).next().value as Document | null);
    const load = begin(this, input);
    void loadLater(this, load, input, () => end(this, load));
    return null!;
  }

  /** Reads a `file:` URL or a path. */
  parseURI(uri: string | URL): Document {
    if (typeof uri !== 'string' && !(uri instanceof URL)) wrongType(uri, 'a URL or a path', 'parseURI');
    return this.parse({ systemId: String(uri) });
  }

  /** Reads content into an existing tree, always at once, and returns the first of the new nodes. */
  parseWithContext(input: LSInput, context: NodeImpl, action: number): NodeImpl | null {
    const node = toNode(context, 'parseWithContext');
    return runNow(this, input, (load) => loadInContext(load, input, node, action));
  }

  /** Ends the load under way, if any. A synchronous one throws an AbortError; an asynchronous one falls silent. */
  abort(): void {
    this[kLoad]?.abort();
    this[kLoad] = null;
  }
}
defineInterface(LSParser, 'LSParser', actions);

function begin(parser: LSParser, input: LSInput): Load {
  if (typeof input !== 'object' || input === null)
    wrongType(input, 'an LSInput, such as { stringData }', 'The parser');
  if (parser.busy) fail('InvalidStateError', 'The parser is busy with another document');
  checkFilter(parser.filter);
  return (parser[kLoad] = new Load(settingsOf(parser.domConfig), parser.filter ?? null));
}

function end(parser: LSParser, load: Load): void {
  if (parser[kLoad] === load) parser[kLoad] = null;
}

function runNow<Result>(parser: LSParser, input: LSInput, run: (load: Load) => Result | null): Result {
  const load = begin(parser, input);
  try {
    const result = run(load);
    if (load.isAborted) fail('AbortError', 'The parse was aborted');
    return result!;
  } finally {
    end(parser, load);
  }
}
