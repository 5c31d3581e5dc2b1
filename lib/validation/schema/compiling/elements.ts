// https://www.w3.org/TR/xmlschema-1/#declare-element
import { ANY_SIMPLE_TYPE } from '../../datatypes/built-in-types';
import type { SimpleType } from '../../datatypes/simple-type';
import { ANY_TYPE, isEmptiable, simpleContentOf, type TypeDefinition } from '../components/complex-type';
import type { ElementDeclaration } from '../components/declarations';
import { isDerived, substitutableHeads } from '../components/derivation';
import type { SchemaNode } from '../loading/schema-node';
import type { Compiler } from './compiler';
import { buildComplexType } from './complex-types';
import { buildIdentityConstraints } from './identity-constraints';
import { buildAnonymousType, checkUsable } from './simple-types';
import { buildValueConstraint } from './value-constraints';

export function buildElementDeclaration(compiler: Compiler, node: SchemaNode): ElementDeclaration {
  const { namespace, name, key } = node.name;
  const head = node.has('substitutionGroup') ? compiler.resolve('element', node, 'substitutionGroup') : null;
  const element: ElementDeclaration = {
    kind: 'element',
    namespace,
    name,
    key,
    nillable: node.flag('nillable'),
    abstract: node.flag('abstract'),
    block: node.derivations('block', ['extension', 'restriction', 'substitution']),
    final: node.derivations('final', ['extension', 'restriction']),
    head,
    identityConstraints: buildIdentityConstraints(compiler, node),
    type: ANY_TYPE,
    valueConstraint: null,
    substitutes: null,
  };
  // The type may contain this element. A head is built before its members, so it gets its type first.
  compiler.later('element types', () => {
    element.type = typeOf(compiler, node) ?? head?.type ?? ANY_TYPE;
    if (!node.has('default') && !node.has('fixed')) return;
    const textType = textTypeOf(element.type);
    if (textType !== null) element.valueConstraint = buildValueConstraint(compiler, node, textType);
    else
      compiler.report(
        node,
        'cos-valid-default.2',
        `The element "${name}" cannot hold text alone, so it cannot have a default or fixed value`,
      );
  });
  if (head !== null) joinSubstitutionGroup(compiler, node, element, head);
  return element;
}

function typeOf(compiler: Compiler, node: SchemaNode): TypeDefinition | null {
  const child = node.child('simpleType', 'complexType');
  if (child !== null && node.has('type')) {
    compiler.report(
      node,
      'src-element.3',
      `<element> cannot have both the attribute "type" and a <${child.tag}>`,
    );
  }
  if (child?.tag === 'complexType') return buildComplexType(compiler, child);
  const type = child
    ? buildAnonymousType(compiler, child)
    : node.has('type')
      ? compiler.resolve('type', node, 'type')
      : null;
  if (type !== null) checkUsable(compiler, node, type);
  return type;
}

/** https://www.w3.org/TR/xmlschema-1/#cos-valid-default */
function textTypeOf(type: TypeDefinition): SimpleType | null {
  if (type.kind === 'simple' || type.content.kind !== 'mixed') return simpleContentOf(type);
  return isEmptiable(type.content.particle) ? ANY_SIMPLE_TYPE : null;
}

function joinSubstitutionGroup(
  compiler: Compiler,
  node: SchemaNode,
  element: ElementDeclaration,
  head: ElementDeclaration,
): void {
  compiler.later('references', () => {
    for (const ancestor of substitutableHeads(element)) {
      // A schema that is in use never changes, whatever a document's hints add to it.
      if (compiler.isInherited('element', ancestor.key)) continue;
      compiler.spend(node, 1);
      (ancestor.substitutes ??= new Map()).set(element.key, element);
    }
  });
  compiler.later('constraints', () => {
    if (isDerived(element.type, head.type, head.final)) return;
    const reason = isDerived(element.type, head.type)
      ? 'which is final'
      : 'as its type is not derived from that of the head';
    compiler.report(
      node,
      'e-props-correct.4',
      `The element "${element.name}" cannot substitute for "${head.name}", ${reason}`,
    );
  });
}
