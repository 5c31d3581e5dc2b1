import type { Document } from '../../../dom/document';
import { fail } from '../../../dom/dom-exception';
import { kRules, kTreeChanges, kValueChanges } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { defineInterface, illegalConstructor, requireArguments, toUnsignedLong } from '../../../dom/web-idl';
import { XPathException } from '../exception';
import type { NodeSet, Value } from '../model/values';
import { exceptionUnder } from './exceptions';

const types = {
  ANY_TYPE: 0,
  NUMBER_TYPE: 1,
  STRING_TYPE: 2,
  BOOLEAN_TYPE: 3,
  UNORDERED_NODE_ITERATOR_TYPE: 4,
  ORDERED_NODE_ITERATOR_TYPE: 5,
  UNORDERED_NODE_SNAPSHOT_TYPE: 6,
  ORDERED_NODE_SNAPSHOT_TYPE: 7,
  ANY_UNORDERED_NODE_TYPE: 8,
  FIRST_ORDERED_NODE_TYPE: 9,
} as const;

const ITERATORS: readonly number[] = [types.UNORDERED_NODE_ITERATOR_TYPE, types.ORDERED_NODE_ITERATOR_TYPE];
const SNAPSHOTS = [types.UNORDERED_NODE_SNAPSHOT_TYPE, types.ORDERED_NODE_SNAPSHOT_TYPE];
const SINGLE_NODES = [types.ANY_UNORDERED_NODE_TYPE, types.FIRST_ORDERED_NODE_TYPE];

/** Carries the type of the constants that `defineInterface` puts on the class and on its prototype. */
const ResultBase = Object as unknown as typeof types & (new () => typeof types);

/** Nodes come in document order, whatever the type. https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathResult */
export class XPathResult extends ResultBase {
  readonly #type: number;
  readonly #value: Value;
  readonly #document: Document;
  readonly #changes: number;
  #next = 0;

  /** @internal */
  constructor(type: number, value: Value, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    this.#type = type === types.ANY_TYPE ? naturalTypeOf(value) : type;
    this.#value = value;
    this.#document = document;
    this.#changes = changesIn(document);
  }

  get resultType(): number {
    return this.#type;
  }

  get numberValue(): number {
    return this.#read([types.NUMBER_TYPE], 'numberValue') as number;
  }

  get stringValue(): string {
    return this.#read([types.STRING_TYPE], 'stringValue') as string;
  }

  get booleanValue(): boolean {
    return this.#read([types.BOOLEAN_TYPE], 'booleanValue') as boolean;
  }

  get singleNodeValue(): NodeImpl | null {
    return (this.#read(SINGLE_NODES, 'singleNodeValue') as NodeSet)[0] ?? null;
  }

  get invalidIteratorState(): boolean {
    return ITERATORS.includes(this.#type) && this.#changes !== changesIn(this.#document);
  }

  get snapshotLength(): number {
    return (this.#read(SNAPSHOTS, 'snapshotLength') as NodeSet).length;
  }

  iterateNext(): NodeImpl | null {
    const nodes = this.#read(ITERATORS, 'iterateNext') as NodeSet;
    if (this.invalidIteratorState) {
      fail(
        'InvalidStateError',
        'The document has changed since the evaluation; to edit as you go, take a snapshot',
      );
    }
    return nodes[this.#next++] ?? null;
  }

  snapshotItem(index: number): NodeImpl | null {
    requireArguments(arguments.length, 1, 'snapshotItem');
    return (this.#read(SNAPSHOTS, 'snapshotItem') as NodeSet)[toUnsignedLong(index)] ?? null;
  }

  #read(allowed: readonly number[], member: string): Value {
    if (allowed.includes(this.#type)) return this.#value;
    const message = `A result of ${Object.keys(types)[this.#type]} has no ${member}`;
    throw exceptionUnder(this.#document[kRules], new XPathException(XPathException.TYPE_ERR, message));
  }
}
defineInterface(XPathResult, 'XPathResult', types);

function changesIn(document: Document): number {
  return document[kTreeChanges] + document[kValueChanges];
}

function naturalTypeOf(value: Value): number {
  if (typeof value === 'object') return types.UNORDERED_NODE_ITERATOR_TYPE;
  if (typeof value === 'number') return types.NUMBER_TYPE;
  return typeof value === 'string' ? types.STRING_TYPE : types.BOOLEAN_TYPE;
}
