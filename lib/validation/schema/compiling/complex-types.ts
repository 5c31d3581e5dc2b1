// https://www.w3.org/TR/xmlschema-1/#declare-type
import {
  ANY_TYPE,
  ComplexType,
  type Content,
  describeType,
  isEmptiable,
  type SchemaParticle,
  simpleContentOf,
  type TypeDefinition,
} from '../components/complex-type';
import { findExtensionFaults } from '../constraints/complex-extension';
import { findRestrictionFaults } from '../constraints/complex-restriction';
import { findModelFault } from '../constraints/content-model';
import type { SchemaNode } from '../loading/schema-node';
import { buildAttributeSet } from './attributes';
import type { Compiler } from './compiler';
import { buildParticle } from './particles';
import { buildAnonymousType, checkNotFinal, restrictSimpleType } from './simple-types';

const EMPTY: Content = { kind: 'empty' };
const TEXT_ONLY: Content = { kind: 'mixed', particle: { kind: 'sequence', particles: [], min: 1, max: 1 } };

export function buildComplexType(compiler: Compiler, node: SchemaNode): ComplexType {
  const holder = node.child('simpleContent', 'complexContent');
  const body = holder?.children[0] ?? node;
  const derivation = body.tag === 'extension' ? 'extension' : 'restriction';
  const base = holder === null ? ANY_TYPE : compiler.resolve('type', body, 'base');
  const mixed = (holder?.has('mixed') ? holder : node).flag('mixed');
  const content =
    base &&
    (holder?.tag === 'simpleContent'
      ? buildSimpleContent(compiler, body, base)
      : buildComplexContent(compiler, body, base, mixed));

  const type = new ComplexType({
    name: node.text('name'),
    namespace: node.document.targetNamespace,
    base: base ?? ANY_TYPE,
    derivation,
    abstract: node.flag('abstract'),
    block: node.derivations('block', ['extension', 'restriction']),
    final: node.derivations('final', ['extension', 'restriction']),
    // After an error, the stand-in lets the rest of the schema be checked.
    content: content ?? TEXT_ONLY,
    attributes: buildAttributeSet(compiler, body, base?.kind === 'complex' ? base.attributes : undefined),
  });
  if (base === null || content === null) return type;

  checkNotFinal(
    compiler,
    body,
    base,
    derivation,
    derivation === 'extension' ? 'cos-ct-extends.1.1' : 'derivation-ok-restriction.1',
  );
  if ('particle' in content) compiler.spend(node, compiler.sizeOf(content.particle));
  compiler.later('constraints', () => checkConstraints(compiler, body, type));
  return type;
}

function checkConstraints(compiler: Compiler, node: SchemaNode, type: ComplexType): void {
  const { base, model } = type;
  if (model !== null) {
    compiler.spend(
      node,
      model.terms.reduce(
        (sum, term) => sum + (term.kind === 'element' ? (term.substitutes?.size ?? 0) : 0),
        0,
      ),
    );
    const fault = findModelFault(model);
    if (fault !== null) compiler.report(node, fault.code, fault.message);
  }
  if (base === ANY_TYPE || base?.kind !== 'complex') return;
  if (type.derivation === 'extension') {
    for (const { code, message } of findExtensionFaults(type, base)) compiler.report(node, code, message);
    return;
  }
  for (const { code, message } of findRestrictionFaults(type, base)) {
    compiler.report(node, code, `This is not a restriction of ${describeType(base)}: ${message}`);
  }
}

/** https://www.w3.org/TR/xmlschema-1/#src-ct, clause 2 */
function buildSimpleContent(compiler: Compiler, node: SchemaNode, base: TypeDefinition): Content | null {
  const inherited = simpleContentOf(base);
  const refuse = (clause: number, reason: string): null =>
    compiler.report(
      node,
      `src-ct.2.${clause}`,
      `<simpleContent> cannot be based on ${describeType(base)}: ${reason}`,
    );
  if (node.tag === 'extension') {
    return inherited === null ? refuse(1, 'its content is not simple') : { kind: 'simple', type: inherited };
  }
  if (base.kind === 'simple') return refuse(1, 'a complex type can extend a simple one, but not restrict it');
  if (inherited === null && !(base.content.kind === 'mixed' && isEmptiable(base.content.particle))) {
    return refuse(1, 'it cannot hold text alone');
  }
  const child = node.child('simpleType');
  const restricted = child === null ? inherited : buildAnonymousType(compiler, child);
  if (restricted === null) return refuse(2, 'its content is mixed, so the restriction needs a <simpleType>');
  return {
    kind: 'simple',
    type: restrictSimpleType(compiler, node, restricted, { namespace: node.document.targetNamespace }),
  };
}

function buildComplexContent(
  compiler: Compiler,
  node: SchemaNode,
  base: TypeDefinition,
  mixed: boolean,
): Content | null {
  if (base.kind === 'simple') {
    return compiler.report(
      node,
      'src-ct.1',
      `<complexContent> cannot be based on ${describeType(base)}, which is simple`,
    );
  }
  const particle = buildOwnParticle(compiler, node);
  const kind = mixed ? 'mixed' : 'element-only';
  const own: Content = particle !== null ? { kind, particle } : mixed ? TEXT_ONLY : EMPTY;
  const inherited = base.content;
  if (node.tag !== 'extension' || inherited.kind === 'empty') return own;
  if (own.kind === 'empty') return inherited;

  // https://www.w3.org/TR/xmlschema-1/#cos-ct-extends
  if (inherited.kind !== kind) {
    return compiler.report(
      node,
      'cos-ct-extends.1.4',
      `The content of ${describeType(base)} is ${inherited.kind}, so that of an extension cannot be ${kind}`,
    );
  }
  if (particle === null) return inherited;
  if (particle.kind === 'all' || inherited.particle.kind === 'all') {
    return compiler.report(
      node,
      'cos-all-limited.1.2',
      'An <all> group must be the whole content of a type, so it can neither extend content nor be extended',
    );
  }
  return { kind, particle: { kind: 'sequence', particles: [inherited.particle, particle], min: 1, max: 1 } };
}

/** Null where the content is written as empty. */
function buildOwnParticle(compiler: Compiler, node: SchemaNode): SchemaParticle | null {
  const group = node.child('group', 'all', 'choice', 'sequence');
  const particle = group && buildParticle(compiler, group);
  if (particle === null || group!.tag === 'group' || group!.children.length > 0) return particle;
  return particle.kind === 'choice' && particle.min > 0 ? particle : null;
}
