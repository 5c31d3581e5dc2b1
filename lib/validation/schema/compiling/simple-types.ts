// https://www.w3.org/TR/xmlschema-1/#Simple_Type_Definitions
import { ANY_SIMPLE_TYPE, builtInType, listOf, unionOf } from '../../datatypes/built-in-types';
import { FACET_NAMES, type FacetName } from '../../datatypes/facets';
import { NOTATION } from '../../datatypes/primitives';
import { restrictFacets } from '../../datatypes/restriction';
import { type Derivation, SimpleType, type SimpleTypeProperties } from '../../datatypes/simple-type';
import { describeType, type TypeDefinition } from '../components/complex-type';
import type { ComponentName } from '../components/names';
import type { SchemaNode } from '../loading/schema-node';
import type { Compiler } from './compiler';

export function buildSimpleType(compiler: Compiler, node: SchemaNode): SimpleType {
  const own: SimpleTypeProperties = {
    name: node.text('name'),
    namespace: node.document.targetNamespace,
    final: node.derivations('final', ['extension', 'restriction', 'list', 'union']),
  };
  const [derivation] = node.children;
  const build =
    derivation.tag === 'list' ? buildList : derivation.tag === 'union' ? buildUnion : buildRestriction;
  // After an error, the stand-in lets the rest of the schema be checked.
  return build(compiler, derivation, own) ?? new SimpleType(builtInType('string'), own);
}

/** The type that a node names in an attribute or defines in a child; null if it does neither. */
export function simpleTypeOf(
  compiler: Compiler,
  node: SchemaNode,
  attribute: string,
  rule: string,
): SimpleType | null {
  const child = node.child('simpleType');
  if (child === null) return node.has(attribute) ? resolveSimpleType(compiler, node, attribute) : null;
  if (node.has(attribute)) {
    compiler.report(
      node,
      rule,
      `<${node.tag}> cannot have both the attribute "${attribute}" and a <simpleType>`,
    );
  }
  return buildAnonymousType(compiler, child);
}

export function buildAnonymousType(compiler: Compiler, node: SchemaNode): SimpleType {
  return compiler.nested(node, () => buildSimpleType(compiler, node));
}

/** Applies the facets among a node's children. */
export function restrictSimpleType(
  compiler: Compiler,
  node: SchemaNode,
  base: SimpleType,
  own: SimpleTypeProperties,
): SimpleType {
  const nodes = node.children.filter(({ tag }) => FACET_NAMES.includes(tag as FacetName));
  if (base === ANY_SIMPLE_TYPE && nodes.length > 0) {
    compiler.report(nodes[0], 'cos-applicable-facets', 'No facet applies to anySimpleType');
  }
  for (const facet of nodes) if (facet.tag === 'pattern') compiler.spend(facet, facet.text('value')!.length);
  const facets = restrictFacets(
    base,
    nodes.map((facet) => ({
      name: facet.tag as FacetName,
      value: facet.text('value')!,
      fixed: facet.flag('fixed'),
      resolvePrefix: facet.resolvePrefix,
      report: (code, message) => compiler.report(facet, code, message),
    })),
  );
  if (base.primitive === NOTATION) {
    compiler.later('references', () => {
      for (const { text, data } of facets.enumeration ?? []) {
        if (compiler.grammar.find('notation', base.primitive.key(data)) !== null) continue;
        compiler.report(node, 'enumeration-valid-restriction', `There is no notation "${text}"`);
      }
    });
  }
  return new SimpleType(base, { ...own, facets });
}

export function checkNotFinal(
  compiler: Compiler,
  node: SchemaNode,
  base: TypeDefinition,
  method: Derivation,
  rule: string,
): void {
  if (base.final.includes(method))
    compiler.report(node, rule, `No ${method} is allowed of ${describeType(base)}, which is final`);
}

/** https://www.w3.org/TR/xmlschema-2/#enumeration-required-notation */
export function checkUsable(compiler: Compiler, node: SchemaNode, type: TypeDefinition): void {
  if (type.kind === 'simple' && type.primitive === NOTATION && type.facets.enumeration === undefined) {
    compiler.report(node, 'enumeration-required-notation', 'NOTATION can only be used with an enumeration');
  }
}

function resolveSimpleType(
  compiler: Compiler,
  node: SchemaNode,
  attribute: string,
  name?: ComponentName,
): SimpleType | null {
  const type = compiler.resolve('type', node, attribute, name);
  if (type?.kind !== 'complex') return type;
  return compiler.report(node, 'src-resolve', `The type "${type.name}" is complex; expected a simple type`);
}

/** The one type that a restriction or list is made from. */
function sourceOf(compiler: Compiler, node: SchemaNode, attribute: string, rule: string): SimpleType | null {
  if (node.has(attribute) || node.child('simpleType')) return simpleTypeOf(compiler, node, attribute, rule);
  return compiler.report(node, rule, `<${node.tag}> needs the attribute "${attribute}" or a <simpleType>`);
}

function buildRestriction(
  compiler: Compiler,
  node: SchemaNode,
  own: SimpleTypeProperties,
): SimpleType | null {
  const base = sourceOf(compiler, node, 'base', 'src-simple-type.2');
  if (base === null) return null;
  if (base === ANY_SIMPLE_TYPE) {
    return compiler.report(node, 'cos-st-restricts.1.1', 'anySimpleType cannot be restricted; use string');
  }
  checkNotFinal(compiler, node, base, 'restriction', 'st-props-correct.3');
  return restrictSimpleType(compiler, node, base, own);
}

function buildList(compiler: Compiler, node: SchemaNode, own: SimpleTypeProperties): SimpleType | null {
  const itemType = sourceOf(compiler, node, 'itemType', 'src-simple-type.3');
  if (itemType === null) return null;
  if (itemType === ANY_SIMPLE_TYPE || basicMembersOf(itemType).some(({ variety }) => variety === 'list')) {
    return compiler.report(
      node,
      'cos-st-restricts.2.1',
      `The items of a list must be atomic, which ${describeType(itemType)} is not`,
    );
  }
  checkNotFinal(compiler, node, itemType, 'list', 'cos-st-restricts.2.3.1.1');
  return listOf(itemType, own);
}

function buildUnion(compiler: Compiler, node: SchemaNode, own: SimpleTypeProperties): SimpleType | null {
  const names = node.references('memberTypes');
  if (names.length + node.children.length === 0) {
    return compiler.report(
      node,
      'src-union-memberTypes-or-simpleTypes',
      '<union> needs at least one member type',
    );
  }
  const members = [
    ...names.flatMap((name) => resolveSimpleType(compiler, node, 'memberTypes', name) ?? []),
    ...node.children.map((child) => buildAnonymousType(compiler, child)),
  ];
  for (const member of members) {
    compiler.spend(node, basicMembersOf(member.itemType ?? member).length);
    checkNotFinal(compiler, node, member, 'union', 'cos-st-restricts.3.3.1.1');
  }
  return members.length === 0 ? null : unionOf(members, own);
}

function basicMembersOf(type: SimpleType): SimpleType[] {
  return type.variety === 'union' ? type.memberTypes.flatMap(basicMembersOf) : [type];
}
