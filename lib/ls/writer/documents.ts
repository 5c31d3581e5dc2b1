// What the writing of a whole document adds to that of its nodes.
import type { Document } from '../../dom/document';
import { kDtd, kNodeName, kOrigin } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { PROCESSING_INSTRUCTION_NODE } from '../../dom/node-type';
import { childrenOf, documentOf, firstChildOf, isDoctype, isElement, typeOf } from '../../dom/tree';
import { badStructure, type Fault } from './faults';

export function shapeFault(document: Document): Fault | null {
  const children = childrenOf(document);
  const root = children.findIndex(isElement);
  if (root < 0) return badStructure('The document has no root element');
  return children.findIndex(isDoctype) > root
    ? badStructure('The doctype comes after the root element')
    : null;
}

/** The instruction that stands for the XML declaration in a tree of xmldom's shape. */
export function declarationNodeOf(document: Document): NodeImpl | null {
  const first = firstChildOf(document);
  return first !== null && typeOf(first) === PROCESSING_INSTRUCTION_NODE && first[kNodeName]() === 'xml'
    ? first
    : null;
}

/** What the declaration should say of `standalone`: a "no" is written only if one was read. */
export function standaloneOf({ [kOrigin]: origin }: Document): boolean | null {
  return origin.xmlStandalone || (origin.declaration?.standalone == null ? null : false);
}

/** Whether what the entity stands for is known, so that the reference can be written as that. */
export function isExpanded(reference: NodeImpl): boolean {
  const entity = documentOf(reference)[kDtd]?.entities.get(reference[kNodeName]());
  return firstChildOf(reference) !== null || entity?.value === '' || entity?.loaded?.text === '';
}

/** Whether the reference is legal after the document's doctype. https://www.w3.org/TR/xml/#wf-entdeclared */
export function mayBeDeclared(reference: NodeImpl): boolean {
  const { [kDtd]: dtd, [kOrigin]: origin } = documentOf(reference);
  const entity = dtd?.entities.get(reference[kNodeName]());
  if (entity !== undefined) return entity.notationName === null && !(origin.xmlStandalone && entity.external);
  return (
    dtd !== null &&
    !origin.xmlStandalone &&
    (Boolean(dtd.systemId) || !dtd.complete || dtd.parameterEntities.size > 0)
  );
}

export function undeclaredEntityFault(reference: NodeImpl): Fault | null {
  const name = reference[kNodeName]();
  if (/^(amp|lt|gt|quot|apos)$/.test(name)) return null;
  return badStructure(`The entity "${name}" has no known content, and nothing in the output declares it`);
}
