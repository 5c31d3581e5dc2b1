import { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { isDocument, isElement, isNode } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import { BOOLEAN, checkOptions, isInput, STRING } from '../../ls/arguments';
import { type ParseOptions, parseXml } from '../../ls/parse-xml';
import { serialize, type SerializeOptions } from '../../ls/serialize';
import type { ElementOptions } from '../../stream/elements/partial-tree';
import { streamElements } from '../../stream/elements/stream-elements';
import type { Source } from '../../stream/source';
import { isNcName } from '../../xml/characters';
import { XML_NAMESPACE } from '../../xml/namespaces';
import { converterFor, type Datatype, type ValueOf } from '../datatypes';
import { type GivenName, isNamed, parseName } from '../names';
import { ValueError } from '../value-error';
import {
  BoundRecord,
  ElementField,
  Field,
  type FieldPlan,
  type Fields,
  type FieldValues,
  SingleField,
} from './fields';
import { readRecord } from './read';
import { writeRecord } from './write';

export interface FieldOptions {
  /** The name in XML, such as `item` or `{urn:shop}item`. Default: that of the property. */
  readonly name?: string;
}

export interface BindingOptions {
  /** Refuse attributes, elements and text that the binding does not mention. By default they are passed over. */
  readonly strict?: boolean;
}

/** The type of the objects that a binding or a record reads and writes. */
export type Bound<Of> =
  Of extends Binding<infer Value> ? Value : Of extends BoundRecord<infer Value> ? Value : never;

/** Reads and writes elements of one name as objects. A value that does not fit throws a ValueError. */
export class Binding<Value> {
  readonly #name: { readonly namespace: string | null; readonly name: string };
  readonly #record: BoundRecord<Value>;
  readonly #isStrict: boolean;

  /** @internal */
  constructor({ namespace = null, name }: GivenName, record: BoundRecord<Value>, isStrict: boolean) {
    this.#name = { namespace, name };
    this.#record = record;
    this.#isStrict = isStrict;
  }

  /** The options are for parsing text or bytes. */
  read(input: string | Uint8Array | Document | Element, options?: ParseOptions): Value {
    const node = isInput(input) ? parseXml(input, options) : input;
    const element = isNode(node) && isDocument(node) ? node.documentElement : node;
    if (!isNode(element) || !isElement(element)) {
      wrongType(input, 'text, bytes, an Element or a Document that has one', 'read');
    }
    if (!isNamed(element, this.#name)) {
      const found = spell({ namespace: element.namespaceURI, name: element.localName });
      throw new ValueError(`Expected the element "${spell(this.#name)}", but found "${found}"`, element);
    }
    return readRecord(element, this.#record, this.#isStrict);
  }

  /** Reads the elements of this name wherever they stand, or those at `path`, one at a time. */
  async *stream(
    source: Source,
    options: ElementOptions & { readonly path?: string } = {},
  ): AsyncGenerator<Value, void, undefined> {
    const { namespace, name } = this.#name;
    const { path = `{${namespace ?? ''}}${name}`, ...rest } = options;
    for await (const element of streamElements(source, path, rest)) yield this.read(element);
  }

  /** An element without a parent, of `document` or of a new one. */
  toElement(value: Value, document: Document = new Document()): Element {
    const { namespace, name } = this.#name;
    const element = document.createElementNS(namespace, name);
    writeRecord(element, this.#record, value, name);
    return element;
  }

  write(value: Value, options?: SerializeOptions): string {
    return serialize(this.toElement(value), options);
  }
}

/** An attribute. */
function attribute<const Type extends Datatype = 'string'>(
  type?: Type,
  options: FieldOptions = {},
): SingleField<ValueOf<Type>> {
  return new SingleField(planFor('attribute', converterFor(type ?? 'string'), options));
}

/** The element's own text. */
function text<const Type extends Datatype = 'string'>(type?: Type): SingleField<ValueOf<Type>> {
  return new SingleField(planFor('text', converterFor(type ?? 'string'), {}));
}

/** A child element that holds a record, or a value as its text. A function gives a record that is declared later. */
function element<Value>(
  record: BoundRecord<Value> | (() => BoundRecord<Value>),
  options?: FieldOptions,
): ElementField<Value>;
function element<const Type extends Datatype = 'string'>(
  type?: Type,
  options?: FieldOptions,
): ElementField<ValueOf<Type>>;
function element(
  content: Datatype | FieldPlan['content'] = 'string',
  options: FieldOptions = {},
): ElementField<unknown> {
  const isRecord = content instanceof BoundRecord || typeof content === 'function';
  return new ElementField(planFor('element', isRecord ? content : converterFor(content), options));
}

/** An object with a field for each property. */
function record<Declared extends Fields>(fields: Declared): BoundRecord<FieldValues<Declared>> {
  const named = Object.entries(fields).map(([property, field]) => {
    if (!(field instanceof Field)) {
      throw new TypeError(`"${property}" must be declared with bind.attribute, bind.text or bind.element`);
    }
    const { plan } = field;
    const name = plan.name ?? (plan.place === 'text' ? parseName(property, 'bind') : checkedName(property));
    return { ...plan, property, name };
  });
  return new BoundRecord(named, (values) => values as FieldValues<Declared>);
}

/** The binding of the elements of one name, such as `order` or `{urn:shop}order`. */
function root<Value>(
  name: string,
  content: BoundRecord<Value>,
  options: BindingOptions = {},
): Binding<Value> {
  if (!(content instanceof BoundRecord)) wrongType(content, 'the result of bind.record', 'bind.root');
  checkOptions(options, { strict: BOOLEAN }, 'bind.root');
  return new Binding(checkedName(name), content, options.strict ?? false);
}

/** Declares how objects are written in XML, and thereby their type. */
export const bind = { attribute, text, element, record, root } as const;

function planFor(place: FieldPlan['place'], content: FieldPlan['content'], options: FieldOptions): FieldPlan {
  checkOptions(options, { name: STRING }, `bind.${place}`);
  return {
    place,
    content,
    name: options.name === undefined ? null : checkedName(options.name),
    occurs: 'once',
  };
}

function checkedName(given: string): GivenName {
  const name = parseName(given, 'bind');
  if (name.name.startsWith('xml:')) return { namespace: XML_NAMESPACE, name: name.name.slice('xml:'.length) };
  if (isNcName(name.name)) return name;
  throw new TypeError(
    `"${given}" cannot be bound: a name is written as "item" or "{urn:shop}item", without a prefix`,
  );
}

function spell({ namespace, name }: GivenName): string {
  return namespace ? `{${namespace}}${name}` : name;
}
