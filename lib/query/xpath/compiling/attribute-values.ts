// Most predicates only read an attribute's value, which needs no node to be made for it.
import { attributeValue } from '../../../dom/attribute-list';
import { FIRST_CHILD_RECORD, HEAD, NAME_SHIFT, RECORD_SIZE } from '../../../dom/deferred/records';
import type { Element } from '../../../dom/element';
import { NODE_TYPE, SYNC_DATA } from '../../../dom/flags';
import { kFlags, kOwnerDocument, kRecord, kStore } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { ELEMENT_NODE } from '../../../dom/node-type';
import type { Expression, Step } from '../syntax/expression';

/** The name that a step asks for, if it is an attribute's, means the same in HTML, and declares no namespace. */
export function plainAttributeNameOf({ axis, test }: Step): string | null {
  if (axis !== 'attribute' || test.kind !== 'name' || test.prefix !== null) return null;
  return test.localName === null || /[A-Z]|^xmlns$/.test(test.localName) ? null : test.localName;
}

/** For an expression such as `@id`, and null for any other. The reader gives null where there is no attribute. */
export function attributeReaderFor(expression: Expression): ((node: NodeImpl) => string | null) | null {
  if (expression.kind !== 'path' || expression.start !== 'context' || expression.steps.length !== 1)
    return null;
  const [step] = expression.steps;
  const localName = step.predicates.length === 0 ? plainAttributeNameOf(step) : null;
  if (localName === null) return null;
  return (node) => {
    const flags = node[kFlags];
    if ((flags & NODE_TYPE) !== ELEMENT_NODE) return null;
    return flags & SYNC_DATA
      ? recordedValue(node as Element, localName)
      : attributeValue(node as Element, localName);
  };
}

function recordedValue(element: Element, localName: string): string | null {
  const store = element[kOwnerDocument][kStore]!;
  const { records, names } = store;
  const end = records[element[kRecord] + FIRST_CHILD_RECORD];
  for (let record = element[kRecord] + RECORD_SIZE; record < end; record += RECORD_SIZE) {
    const name = names[records[record + HEAD] >>> NAME_SHIFT];
    if (name.localName === localName && name.namespaceURI === null) return store.stringAt(record);
  }
  return null;
}
