import { attributeByNamespace, attributesOf } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { ENTITY_REFERENCE_NODE } from '../../dom/node-type';
import { isText } from '../../dom/tree';
import { isExpanded } from '../../ls/writer/documents';
import { isWhiteSpace } from '../../xml/characters';
import { XMLNS_NAMESPACE, XSI_NAMESPACE } from '../../xml/namespaces';
import { convertAt, type Converter } from '../datatypes';
import { childElements } from '../iterators';
import { findAttribute, isNamed } from '../names';
import { ValueError } from '../value-error';
import { Walk } from '../walk';
import { BoundRecord, contentOf, DEEPEST_RECORD, type NamedField, namespaceOf } from './fields';

/** With `isStrict`, what the record does not mention is an error. */
export function readRecord<Value>(
  element: Element,
  record: BoundRecord<Value>,
  isStrict: boolean,
  depth = 0,
): Value {
  if (depth > DEEPEST_RECORD) throw new ValueError(`Records nest more than ${DEEPEST_RECORD} deep`, element);
  const children = [...childElements(element)];
  const used = new Set<NodeImpl>();
  const entries: [string, unknown][] = [];
  for (const field of record.fields) {
    const nodes = nodesOf(field, element, children);
    if (isStrict) for (const node of nodes) used.add(node);
    const present = field.occurs === 'optional' ? nodes.filter((node) => !isAbsent(field, node)) : nodes;
    if (field.occurs !== 'repeated') checkCount(field, element, present);
    const values = present.map((node) => readValue(field, node, isStrict, depth));
    const value = field.occurs === 'repeated' ? values : values.length > 0 ? values[0] : field.fallback;
    if (value !== undefined) entries.push([field.property, value]);
  }
  if (isStrict) refuseUnused(element, used);
  return convertAt(element, () => record.create(Object.fromEntries(entries)));
}

/** The element stands for its own text. */
function nodesOf({ place, name }: NamedField, element: Element, children: Element[]): NodeImpl[] {
  if (place === 'text') return [element];
  if (place === 'attribute') return [findAttribute(element, name) ?? []].flat();
  const wanted = { name: name.name, namespace: namespaceOf(name, element.namespaceURI) };
  return children.filter((child) => isNamed(child, wanted));
}

function isAbsent({ place }: NamedField, node: NodeImpl): boolean {
  if (place !== 'element') return place === 'text' && ownTextOf(node) === '';
  return /^\s*(true|1)\s*$/.test(attributeByNamespace(node as Element, XSI_NAMESPACE, 'nil')?.[kValue] ?? '');
}

function checkCount({ place, name, occurs }: NamedField, element: Element, nodes: NodeImpl[]): void {
  if (nodes.length > 1) throw new ValueError(`<${name.name}> may stand only once here`, nodes[1]);
  if (nodes.length > 0 || occurs === 'optional') return;
  if (place === 'attribute') throw new ValueError(`The attribute "${name.name}" is missing`, element);
  const namesake = [...childElements(element)].find((child) => child.localName === name.name);
  const hint = namesake ? `; the one that is there is "{${namesake.namespaceURI ?? ''}}${name.name}"` : '';
  throw new ValueError(`The element <${name.name}> is missing${hint}`, element);
}

function readValue(field: NamedField, node: NodeImpl, isStrict: boolean, depth: number): unknown {
  const content = contentOf(field);
  if (content instanceof BoundRecord) return readRecord(node as Element, content, isStrict, depth + 1);
  if (field.place === 'element') {
    const [child] = childElements(node);
    if (child) throw new ValueError(`<${node.nodeName}> must hold only text`, child);
    if (isStrict) refuseUnused(node as Element, new Set([node]));
  }
  const text = field.place === 'attribute' ? node[kValue]! : ownTextOf(node);
  return convertAt(node, () => (content as Converter<unknown>).parse(text));
}

function refuseUnused(element: Element, used: ReadonlySet<NodeImpl>): void {
  for (const node of [...attributesOf(element), ...childElements(element)]) {
    const { namespaceURI, qualifiedName } = node[kName];
    if (used.has(node) || namespaceURI === XMLNS_NAMESPACE || namespaceURI === XSI_NAMESPACE) continue;
    throw new ValueError(`The binding has no place for "${qualifiedName}"`, node);
  }
  if (!used.has(element) && !isWhiteSpace(ownTextOf(element))) {
    throw new ValueError('The binding has no place for text here', element);
  }
}

/** Without that of child elements. */
function ownTextOf(element: NodeImpl): string {
  const walk = new Walk(element);
  let text = '';
  while (walk.step(walk.node === element || walk.node.nodeType === ENTITY_REFERENCE_NODE)) {
    const { node, isLeaving } = walk;
    if (isLeaving) continue;
    if (isText(node)) text += node[kValue];
    else if (node.nodeType === ENTITY_REFERENCE_NODE && !isExpanded(node))
      throw new ValueError(`The entity "${node.nodeName}" was not read; a resolver supplies it`, node);
  }
  return text;
}
