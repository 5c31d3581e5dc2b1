import './index';
import { provide } from '../dom/features';
import { assessWithSchema } from '../validation/schema/dom/feature';

provide('assessWithSchema', assessWithSchema);

export {
  type AnnotateOptions,
  loadSchema,
  type LoadSchemaOptions,
  type Schema,
  type SchemaSource,
  type ValidateOptions,
  type ValidationResult,
} from '../ls/load-schema';
export type { AtomicValue, TypedValue } from '../validation/datatypes/javascript-values';
export type { QName } from '../validation/datatypes/primitives';
export type { ValidationError } from '../validation/schema/assessment/reporter';
export { toXmlReport } from '../validation/schema/dom/report';
export { getMemberType, getTypedValue, setTypedValue } from '../validation/schema/dom/typed-value';
export type { SchemaLimits } from '../validation/schema/loading/limits';
export { SchemaError, type SchemaProblem } from '../validation/schema/loading/schema-error';
