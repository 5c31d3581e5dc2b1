// The parts of a binding's declaration. They only describe: reading and writing are done elsewhere.
import type { Converter } from '../datatypes';
import type { GivenName } from '../names';

/** @internal */
export interface FieldPlan {
  readonly place: 'attribute' | 'text' | 'element';
  /** Null for that of the property. */
  readonly name: GivenName | null;
  /** A function gives the record of a structure that contains itself. */
  readonly content: Converter<unknown> | BoundRecord<unknown> | (() => BoundRecord<unknown>);
  readonly occurs: 'once' | 'optional' | 'repeated';
  readonly fallback?: unknown;
}

/** Says where one property stands in XML. */
export class Field<Value> {
  /** Carries the type, and is never set. */
  declare readonly valueType?: { readonly value: Value };
  /** @internal */
  readonly plan: FieldPlan;

  /** @internal */
  constructor(plan: FieldPlan) {
    this.plan = plan;
  }
}

/** A field that must be there once, unless one of these methods says otherwise. */
export class SingleField<Value> extends Field<Value> {
  /** The property is left out if the XML has no such value, and the other way round. */
  optional(): Field<Value | undefined> {
    return new Field({ ...this.plan, occurs: 'optional' });
  }

  /** The value to read if the XML has none. */
  default(fallback: Value): Field<Value> {
    return new Field({ ...this.plan, occurs: 'optional', fallback });
  }
}

/** A field for a child element. */
export class ElementField<Value> extends SingleField<Value> {
  /** Any number of elements, as an array. */
  repeated(): Field<Value[]> {
    return new Field({ ...this.plan, occurs: 'repeated' });
  }
}

/** By property. Elements are written in this order. */
export type Fields = Readonly<Record<string, Field<unknown>>>;

type FieldValue<Of> = Of extends Field<infer Value> ? Value : never;

type OptionalKeys<Of> = { [Key in keyof Of]: undefined extends FieldValue<Of[Key]> ? Key : never }[keyof Of];

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** The object that some fields describe. */
export type FieldValues<Of> = Flat<
  { -readonly [Key in Exclude<keyof Of, OptionalKeys<Of>>]: FieldValue<Of[Key]> } & {
    -readonly [Key in OptionalKeys<Of>]?: FieldValue<Of[Key]>;
  }
>;

/** Says how an element's attributes and content make up an object. */
export class BoundRecord<Value> {
  /** Carries the type, and is never set. */
  declare readonly recordType?: { readonly value: Value };
  /** @internal */
  readonly fields: readonly NamedField[];
  /** @internal */
  readonly create: (values: object) => Value;

  /** @internal */
  constructor(fields: readonly NamedField[], create: (values: object) => Value) {
    this.fields = fields;
    this.create = create;
  }

  /** Reads instances of a class: each is made without arguments, and then assigned its properties. */
  as<Instance extends Value & object>(type: new () => Instance): BoundRecord<Instance> {
    return this.map((values) => Object.assign(new type(), values));
  }

  /** Reads what a function makes of the values. It keeps their properties, which are what is written. */
  map<Made extends Value>(make: (values: Value) => Made): BoundRecord<Made> {
    return new BoundRecord(this.fields, (values) => make(this.create(values)));
  }
}

/** @internal */
export interface NamedField extends FieldPlan {
  readonly property: string;
  readonly name: GivenName;
}

/** Records that contain themselves are read and written by recursion. */
export const DEEPEST_RECORD = 500;

/** @internal */
export function contentOf({ content }: FieldPlan): Converter<unknown> | BoundRecord<unknown> {
  return typeof content === 'function' ? content() : content;
}

/** @internal An element whose name gives no namespace is in that of its parent. */
export function namespaceOf({ namespace }: GivenName, ofParent: string | null): string | null {
  return namespace === undefined ? ofParent : namespace;
}
