// The passes that add and remove namespace declarations.
import type { Attr } from '../../dom/attr';
import { attributeNamed, attributesOf, detachAttribute } from '../../dom/attribute-list';
import { describe } from '../../dom/describe';
import type { Element } from '../../dom/element';
import { kName, kValue } from '../../dom/internals';
import { relabelAttribute, removeAttribute, setAttributeByNamespace } from '../../dom/mutation/attributes';
import { declaredPrefix } from '../../dom/namespace-bindings';
import type { NodeImpl } from '../../dom/node';
import { documentOf, enclosingElementOf, isAttr, isElement, isWritable } from '../../dom/tree';
import type { XmlName } from '../../xml/xml-name';
import type { ErrorReporter } from '../configuration/error-reporter';
import { declarationFault } from '../writer/faults';
import { NamespaceFixup } from '../writer/namespace-fixup';
import { nodesIn } from './nodes';

/** Visits the elements in tree order. `visit` opens each in the scope, which is closed here. */
function forEachInScope(root: NodeImpl, visit: (element: Element, scope: NamespaceFixup) => void): void {
  const scope = new NamespaceFixup([], 'NS');
  const open: Element[] = [];
  for (const element of nodesIn(root).filter(isElement)) {
    for (; open.length > 0 && open.at(-1) !== enclosingElementOf(element); open.pop()) scope.close();
    open.push(element);
    visit(element, scope);
  }
}

const isDeclaration = (node: { readonly [kName]: XmlName }): boolean => declaredPrefix(node[kName]) !== null;

/** https://www.w3.org/TR/DOM-Level-3-Core/namespaces-algorithms.html#normalizeDocumentAlgo */
export function fixUpNamespaces(root: NodeImpl, reporter: ErrorReporter): void {
  const xml11 = documentOf(root).xmlVersion === '1.1';
  forEachInScope(root, (element, scope) => {
    const attributes = [...attributesOf(element)];
    const tag = scope.open(element[kName], attributes);
    if (isWritable(element)) {
      const ordinary = attributes.filter((attribute) => !isDeclaration(attribute));
      tag.attributes
        .filter((fixed) => !isDeclaration(fixed))
        .forEach(({ [kName]: name }, index) => {
          if (name !== ordinary[index][kName]) relabelAttribute(ordinary[index], name);
        });
      for (const { [kName]: name, [kValue]: uri } of tag.attributes.filter(isDeclaration)) {
        const present = attributeNamed(element, name.qualifiedName);
        if (present === null) setAttributeByNamespace(element, name, uri);
        else if (present[kValue] !== uri) present.value = uri;
      }
    }
    for (const node of [element, ...attributes]) {
      if (!node[kName].namespaceAware) {
        const message = `Cannot fix up the namespace of ${describe(node)}, which was made without namespaces`;
        reporter.error({ type: 'node-without-namespaces', message, node });
      } else if (isAttr(node)) {
        const fault = declarationFault(node[kName], node[kValue], xml11);
        if (fault !== null) reporter.error({ ...fault, node });
      }
    }
  });
}

export function removeDeclarations(root: NodeImpl): void {
  for (const element of nodesIn(root).filter(isElement).filter(isWritable)) {
    attributesOf(element).filter(isDeclaration).forEach(removeForGood);
  }
}

/** Removes those that repeat what is in scope. */
export function removeSuperfluousDeclarations(root: NodeImpl): void {
  forEachInScope(root, (element, scope) => {
    const superfluous = attributesOf(element).filter(
      (attribute) =>
        isDeclaration(attribute) &&
        (scope.uriOf(declaredPrefix(attribute[kName])!) ?? '') === attribute[kValue],
    );
    if (isWritable(element)) superfluous.forEach(removeForGood);
    scope.open(element[kName], attributesOf(element));
  });
}

/** Does not let a default from the DTD take its place. */
function removeForGood(attribute: Attr): void {
  const element = attribute.ownerElement!;
  removeAttribute(element, attribute);
  const successor = attributeNamed(element, attribute.name);
  if (successor?.specified === false) detachAttribute(element, successor);
}
