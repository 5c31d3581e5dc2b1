import './index';

export {
  bind,
  type Binding,
  type BindingOptions,
  type Bound,
  type FieldOptions,
} from '../toolkit/binding/binding';
export type { BoundRecord, Field } from '../toolkit/binding/fields';
export {
  build,
  buildDocument,
  buildElement,
  type Builder,
  type BuilderAttributes,
  type BuilderContent,
  type BuilderValue,
} from '../toolkit/builder';
export { diff, type Difference } from '../toolkit/comparison/diff';
export type { CompareOptions } from '../toolkit/comparison/items';
export { compareNodes } from '../toolkit/comparison/order';
export type { Converter, Datatype } from '../toolkit/datatypes';
export {
  type ElementIndex,
  indexElements,
  type IndexOptions,
  type KeyFunction,
} from '../toolkit/element-index';
export {
  ancestors,
  childElements,
  descendantElements,
  descendants,
  inheritedAttribute,
} from '../toolkit/iterators';
export { type ApplyOptions, compileRules, type Rule, type RuleContext, type Rules } from '../toolkit/rules';
export { SnapshotError, type SnapshotErrorCode } from '../toolkit/snapshot/error';
export { openSnapshot, type OpenSnapshotOptions, toSnapshot } from '../toolkit/snapshot/snapshot';
export type { CsvOptions } from '../toolkit/tables/csv';
export { type Column, extractTable, type RowOf, type Table } from '../toolkit/tables/table';
export { ValueError } from '../toolkit/value-error';
export { SKIP, STOP, visit, type Visitor } from '../toolkit/visitor';
