import type { Element } from '../../dom/element';
import { documentOf } from '../../dom/tree';
import { describeValue } from '../../ls/arguments';
import { XML_NAMESPACE } from '../../xml/namespaces';
import { convertAt, type Converter } from '../datatypes';
import { ValueError } from '../value-error';
import { BoundRecord, contentOf, DEEPEST_RECORD, type NamedField, namespaceOf } from './fields';

/** Fills an empty element. `path` leads to the value, for errors. */
export function writeRecord(
  element: Element,
  record: BoundRecord<unknown>,
  object: unknown,
  path: string,
  depth = 0,
): void {
  if (typeof object !== 'object' || object === null) {
    throw new ValueError(`${describeValue(object)} is not an object`, path);
  }
  if (depth > DEEPEST_RECORD) {
    throw new ValueError(
      `Objects nest more than ${DEEPEST_RECORD} deep, or in a circle`,
      `${path.slice(0, 60)}...`,
    );
  }
  for (const field of record.fields) {
    const value = propertyOf(object, field.property);
    const at = `${path}.${field.property}`;
    if (field.occurs === 'repeated') {
      if (!Array.isArray(value)) throw new ValueError(`${describeValue(value)} is not an array`, at);
      for (const [index, item] of value.entries()) writeValue(element, field, item, `${at}[${index}]`, depth);
    } else if (value != null || field.occurs === 'once') {
      writeValue(element, field, value, at, depth);
    }
  }
}

/** Getters of a class count, but not what every object inherits. */
function propertyOf(object: object, property: string): unknown {
  return property in Object.prototype && !Object.hasOwn(object, property)
    ? undefined
    : Reflect.get(object, property);
}

function writeValue(element: Element, field: NamedField, value: unknown, path: string, depth: number): void {
  if (value === undefined) throw new ValueError('The value is missing', path);
  const { place, name } = field;
  const content = contentOf(field);
  const format = (): string => convertAt(path, () => (content as Converter<unknown>).format(value));
  if (place === 'attribute') {
    const qualifiedName = name.namespace ? `${prefixFor(element, name.namespace)}:${name.name}` : name.name;
    return element.setAttributeNS(name.namespace ?? null, qualifiedName, format());
  }
  const namespace = namespaceOf(name, element.namespaceURI);
  const target =
    place === 'text'
      ? element
      : element.appendChild(documentOf(element).createElementNS(namespace, name.name));
  if (content instanceof BoundRecord) return writeRecord(target, content, value, path, depth + 1);
  const text = format();
  if (text !== '') target.append(text);
}

/** The writer declares it. */
function prefixFor(element: Element, namespace: string): string {
  if (namespace === XML_NAMESPACE) return 'xml';
  const namesake = [...element.attributes].find((attribute) => attribute.namespaceURI === namespace);
  return namesake?.prefix ?? `ns${element.attributes.length + 1}`;
}
