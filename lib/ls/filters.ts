// How the parser and the serializer ask their filters.
import type { NodeImpl } from '../dom/node';
import { typeOf } from '../dom/tree';
import { describeValue } from './arguments';
import { LSParserFilter, type LSSerializerFilter } from './constants';

export function checkFilter(filter: unknown): void {
  if (filter == null || Object(filter) === filter) return;
  throw new TypeError(
    `A filter must be a function or an object with acceptNode, not ${describeValue(filter)}`,
  );
}

export function isShown(filter: LSSerializerFilter, node: NodeImpl): boolean {
  const mask = typeof filter === 'function' ? undefined : filter.whatToShow;
  return mask === undefined || ((mask >>> (typeOf(node) - 1)) & 1) === 1;
}

export function verdictOn(filter: LSSerializerFilter, node: NodeImpl): number {
  if (!isShown(filter, node)) return LSParserFilter.FILTER_ACCEPT;
  return toVerdict(typeof filter === 'function' ? filter(node) : filter.acceptNode?.(node));
}

/** No answer accepts the node. */
export function toVerdict(answer: unknown): number {
  if (answer === undefined || answer === true) return LSParserFilter.FILTER_ACCEPT;
  if (answer === false) return LSParserFilter.FILTER_REJECT;
  if (Object.values<unknown>(LSParserFilter).includes(answer)) return answer as number;
  throw new TypeError(
    `A filter must return true, false or one of the FILTER_ constants, not ${describeValue(answer)}`,
  );
}
