// https://dom.spec.whatwg.org/#concept-node-equals and https://www.w3.org/TR/DOM-Level-3-Core/core.html#Node3-isEqualNode
import type { Attr } from './attr';
import { attributeByNamespace, attributesOf } from './attribute-list';
import type { DocumentType } from './document-type';
import type { Element } from './element';
import { kName, kNextSibling, kNodeName, kValue } from './internals';
import type { NamedNodeMap } from './lists/named-node-map';
import type { NodeImpl } from './node';
import type { RuleSet } from './rules';
import { firstChildOf, following, isAttr, isDoctype, isElement, rulesOf, typeOf } from './tree';

export function areEqual(root: NodeImpl, otherRoot: NodeImpl): boolean {
  const rules = rulesOf(root);
  if (isAttr(root)) return isAttr(otherRoot) && attributesAreEqual(root, otherRoot, rules);
  let other = otherRoot;
  for (let node: NodeImpl | null = root; node !== null; node = following(node, root)) {
    if (!areAlike(node, other, rules)) return false;
    if ((firstChildOf(node) === null) !== (firstChildOf(other) === null)) return false;
    if (node !== root && (node[kNextSibling] === null) !== (other[kNextSibling] === null)) return false;
    other = following(other, otherRoot)!;
  }
  return true;
}

/** Equal but for their children. */
function areAlike(node: NodeImpl, other: NodeImpl, rules: RuleSet): boolean {
  if (typeOf(node) !== typeOf(other)) return false;
  if (isElement(node)) return elementsAreAlike(node, other as Element, rules);
  if (node[kNodeName]() !== other[kNodeName]() || node[kValue] !== other[kValue]) return false;
  return !isDoctype(node) || doctypesAreEqual(node, other as DocumentType, rules);
}

function namesAreEqual(node: Element | Attr, other: Element | Attr, withPrefix: boolean): boolean {
  return (
    node[kName] === other[kName] ||
    (node.namespaceURI === other.namespaceURI &&
      node[kName].localName === other[kName].localName &&
      (!rulesOf(node).prefixesMatter || node[kName].namespaceAware === other[kName].namespaceAware) &&
      (!withPrefix || node.prefix === other.prefix))
  );
}

function elementsAreAlike(element: Element, other: Element, rules: RuleSet): boolean {
  const attributes = attributesOf(element);
  if (!namesAreEqual(element, other, true) || attributes.length !== attributesOf(other).length) return false;
  return attributes.every((attribute) => {
    const counterpart = attributeByNamespace(
      other,
      attribute[kName].namespaceURI,
      attribute[kName].localName,
    );
    return counterpart !== null && attributesAreEqual(attribute, counterpart, rules);
  });
}

function attributesAreEqual(attribute: Attr, other: Attr, rules: RuleSet): boolean {
  return attribute[kValue] === other[kValue] && namesAreEqual(attribute, other, rules.prefixesMatter);
}

function doctypesAreEqual(doctype: DocumentType, other: DocumentType, rules: RuleSet): boolean {
  if ((doctype.publicId ?? '') !== (other.publicId ?? '')) return false;
  if ((doctype.systemId ?? '') !== (other.systemId ?? '')) return false;
  return (
    !rules.bindsDoctypes ||
    (doctype.internalSubset === other.internalSubset &&
      mapsAreEqual(doctype.entities, other.entities) &&
      mapsAreEqual(doctype.notations, other.notations))
  );
}

function mapsAreEqual(map: NamedNodeMap<NodeImpl>, other: NamedNodeMap<NodeImpl>): boolean {
  return (
    map.length === other.length &&
    [...map].every((node) => node.isEqualNode(other.getNamedItem(node.nodeName)))
  );
}
