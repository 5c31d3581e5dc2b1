// https://www.w3.org/TR/xmlschema-1/#cParticles and #Model_Groups
import type { GroupParticle } from '../../automaton/particle';
import type { SchemaParticle, Term } from '../components/complex-type';
import type { SchemaNode } from '../loading/schema-node';
import type { Compiler } from './compiler';
import { buildElementDeclaration } from './elements';
import { checkNameOrReference } from './references';
import { buildWildcard } from './wildcards';

const DECLARING_ATTRIBUTES = ['type', 'form', 'default', 'fixed', 'nillable', 'block'];

/** Null for a particle that cannot occur, which is no component at all, and after an error. */
export function buildParticle(compiler: Compiler, node: SchemaNode): SchemaParticle | null {
  const min = Number(node.text('minOccurs') ?? 1);
  const max = node.text('maxOccurs') === 'unbounded' ? Infinity : Number(node.text('maxOccurs') ?? 1);
  const body = buildBody(compiler, node);
  if (min > max) {
    return compiler.report(
      node,
      'p-props-correct.2.1',
      `minOccurs is ${min}, which is more than maxOccurs, ${max}`,
    );
  }
  if (body === null || max === 0) return null;
  if (body.kind === 'element' || body.kind === 'wildcard') return { kind: 'term', term: body, min, max };
  if (body.kind === 'all' && (max > 1 || node.parent!.tag === 'sequence' || node.parent!.tag === 'choice')) {
    return compiler.report(
      node,
      'cos-all-limited.1.2',
      'An <all> group must be the whole content of a type, and cannot repeat',
    );
  }
  return { kind: body.kind, particles: body.particles, min, max };
}

export function buildModelGroup(compiler: Compiler, node: SchemaNode): GroupParticle<Term> {
  const particles = node.children.flatMap((child) => buildParticle(compiler, child) ?? []);
  return { kind: node.tag as GroupParticle<Term>['kind'], particles, min: 1, max: 1 };
}

function buildBody(compiler: Compiler, node: SchemaNode): Term | GroupParticle<Term> | null {
  switch (node.tag) {
    case 'element':
      if (!checkNameOrReference(compiler, node, DECLARING_ATTRIBUTES)) return null;
      return node.has('ref')
        ? compiler.resolve('element', node, 'ref')
        : buildElementDeclaration(compiler, node);
    case 'any':
      return buildWildcard(node);
    case 'group':
      return compiler.resolve('group', node, 'ref');
    default:
      return compiler.nested(node, () => buildModelGroup(compiler, node));
  }
}
