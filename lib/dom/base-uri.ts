// https://www.w3.org/TR/DOM-Level-3-Core/core.html#baseURIs-Considerations
import type { EntityDeclaration } from '../xml/declarations';
import { resolveUri } from '../xml/uri';
import { attributeNamed } from './attribute-list';
import type { Entity } from './entity';
import { features } from './features';
import { kDeclaration, kDtd, kIsHtml, kNodeName, kOrigin, kRules, kValue } from './internals';
import type { NodeImpl } from './node';
import * as type from './node-type';
import { containerOf, documentOf, isElement, parentOf, typeOf } from './tree';

const entityUris = new WeakMap<NodeImpl, string>();

/** For a node at the top of an external entity whose reference was not kept. */
export function setEntityUri(node: NodeImpl, uri: string): void {
  entityUris.set(node, uri);
}

export function entityUriOf(node: NodeImpl): string | undefined {
  return entityUris.get(node);
}

export function baseUriOf(node: NodeImpl): string | null {
  const document = documentOf(node);
  if (!document[kRules].followsXmlBase) {
    return document[kIsHtml] ? features.documentBaseUrl(document) : document.URL;
  }
  switch (typeOf(node)) {
    case type.DOCUMENT_NODE:
    case type.ELEMENT_NODE:
    case type.PROCESSING_INSTRUCTION_NODE:
      return inheritedBaseOf(node);
    case type.ENTITY_NODE:
    case type.NOTATION_NODE:
      if (containerOf(node) === null) return document[kOrigin].uri;
      return (node as Entity)[kDeclaration].position.systemId ?? document[kOrigin].uri;
    case type.ENTITY_REFERENCE_NODE:
      return entityOf(node)?.position.systemId ?? document[kOrigin].uri;
    default:
      return null;
  }
}

function entityOf(node: NodeImpl): EntityDeclaration | undefined {
  if (typeOf(node) === type.ENTITY_NODE) return (node as Entity)[kDeclaration];
  const isReference = typeOf(node) === type.ENTITY_REFERENCE_NODE;
  return isReference ? documentOf(node)[kDtd]?.entities.get(node[kNodeName]()) : undefined;
}

function inheritedBaseOf(start: NodeImpl): string | null {
  const references: string[] = [];
  let entityUri: string | null | undefined;
  for (let node: NodeImpl | null = start; node !== null && entityUri == null; node = parentOf(node)) {
    const xmlBase = isElement(node) ? attributeNamed(node, 'xml:base') : null;
    if (xmlBase !== null) references.push(xmlBase[kValue]);
    entityUri = entityUris.get(node) ?? entityOf(node)?.loaded?.uri;
  }
  const outermost = entityUri ?? documentOf(start)[kOrigin].uri;
  return references.reduceRight((base, reference) => resolveUri(reference, base), outermost);
}
