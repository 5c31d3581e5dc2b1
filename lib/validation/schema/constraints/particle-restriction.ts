// https://www.w3.org/TR/xmlschema-1/#cos-particle-restrict
import type { GroupParticle } from '../../automaton/particle';
import { quote } from '../../datatypes/value';
import {
  ANY_TYPE,
  declarationsOf,
  isEmptiable,
  type SchemaParticle,
  type Term,
} from '../components/complex-type';
import { type ElementDeclaration, keepsFixedValue } from '../components/declarations';
import { isDerived } from '../components/derivation';
import type { Wildcard } from '../components/wildcard';
import { describeTerm, type Fault } from './fault';

type Group = GroupParticle<Term>;

interface Range {
  readonly min: number;
  readonly max: number;
}

const ANY_NUMBER: Range = { min: 0, max: Infinity };

/** Stands for a pair that is not even a near miss, so that the message can be about one that is. */
const UNRELATED: Fault = { code: 'cos-particle-restrict.2', message: '' };

/** Why `particle` is not a restriction of `base`, if it is not. */
export function findParticleFault(particle: SchemaParticle, base: SchemaParticle): Fault | null {
  const [derived] = simplify(particle, null);
  const [original] = simplify(base, null);
  if (derived === undefined)
    return isEmptiable(base)
      ? null
      : { ...UNRELATED, message: "the content is empty, which the base's cannot be" };
  // A choice among nothing allows no content at all.
  if (derived.kind === 'choice' && derived.particles.length === 0) return null;
  const fault = original === undefined ? UNRELATED : compare(derived, original);
  return fault === UNRELATED ? unmatched(UNRELATED.code, derived) : fault;
}

/** Drops pointless groups, and writes substitution groups as choices. */
function simplify(particle: SchemaParticle, parentKind: Group['kind'] | null): SchemaParticle[] {
  const { min, max } = particle;
  let group: Group;
  if (particle.kind !== 'term') {
    group = {
      ...particle,
      particles: particle.particles.flatMap((member) => simplify(member, particle.kind)),
    };
  } else if (particle.term.kind === 'element' && particle.term.substitutes !== null) {
    const particles = declarationsOf(particle.term).map(
      (term) => ({ kind: 'term', term, min: 1, max: 1 }) as const,
    );
    group = { kind: 'choice', particles, min, max };
  } else {
    return [particle];
  }
  const { kind, particles } = group;
  if (particles.length === 0 && (kind !== 'choice' || min === 0)) return [];
  return min === 1 && max === 1 && (particles.length === 1 || kind === parentKind) ? [...particles] : [group];
}

function compare(derived: SchemaParticle, base: SchemaParticle): Fault | null {
  if (base.kind !== 'term') {
    if (derived.kind === 'term')
      return derived.term.kind === 'wildcard' ? UNRELATED : compareAsGroup(derived, base);
    if (derived.kind === base.kind)
      return compareRanges('rcase-Recurse.1', derived, derived, base) ?? mapInOrder(derived, base);
    if (derived.kind !== 'sequence') return forbidden(derived, base);
    return base.kind === 'all' ? mapUnordered(derived, base) : mapAndSum(derived, base);
  }
  if (base.term.kind === 'wildcard') return compareWithWildcard(derived, base.term, base);
  if (derived.kind !== 'term' || derived.term.kind === 'wildcard' || derived.term.key !== base.term.key)
    return UNRELATED;
  return (
    compareRanges('rcase-NameAndTypeOK.2', derived, derived, base) ?? compareElements(derived.term, base.term)
  );
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-RecurseAsIfGroup */
function compareAsGroup(element: SchemaParticle, base: Group): Fault | null {
  const { min, max } = element;
  const fault = compare({ kind: base.kind, particles: [element], min: 1, max: 1 }, base);
  if (fault === null || base.max === 1) return fault;
  // `a*` is the same content as `(a)*`, though the Recommendation lets only the second restrict `(a | b)*`.
  return compare({ kind: base.kind, particles: [{ ...element, min: 1, max: 1 }], min, max }, base) && fault;
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-NameAndTypeOK */
function compareElements(element: ElementDeclaration, base: ElementDeclaration): Fault | null {
  const fault = (clause: number, reason: string): Fault => ({
    code: `rcase-NameAndTypeOK.3.2.${clause}`,
    message: `${describeTerm(element)} ${reason}`,
  });
  if (element.nillable && !base.nillable) return fault(1, 'is not nillable in the base');
  if (!keepsFixedValue(element.valueConstraint, base.valueConstraint)) {
    return fault(2, `must stay fixed at ${quote(base.valueConstraint!.text)}`);
  }
  if (!element.identityConstraints.every((constraint) => base.identityConstraints.includes(constraint))) {
    return fault(3, 'has an identity constraint that it lacks in the base');
  }
  if (!base.block.every((method) => element.block.includes(method)))
    return fault(4, 'blocks less than in the base');
  if (!isDerived(element.type, base.type, ['extension'])) {
    return fault(5, 'has a type that does not restrict the one that it has in the base');
  }
  return null;
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-NSCompat, #rcase-NSSubset and #rcase-NSRecurseCheckCardinality */
function compareWithWildcard(derived: SchemaParticle, wildcard: Wildcard, range: Range): Fault | null {
  if (derived.kind !== 'term') {
    for (const member of derived.particles) {
      const fault = compareWithWildcard(member, wildcard, ANY_NUMBER);
      if (fault !== null) return fault;
    }
    return compareRanges('rcase-NSRecurseCheckCardinality.2', derived, totalRangeOf(derived), range);
  }
  const { term } = derived;
  if (term.kind === 'element') {
    return wildcard.allows(term.namespace)
      ? compareRanges('rcase-NSCompat.2', derived, derived, range)
      : UNRELATED;
  }
  if (!term.isSubsetOf(wildcard)) return UNRELATED;
  if (term.isWeakerThan(wildcard) && wildcard !== ANY_TYPE.attributes.wildcard) {
    return {
      code: 'rcase-NSSubset.3',
      message: `${describeTerm(term)} is ${term.process}, but the base's is ${wildcard.process}`,
    };
  }
  return compareRanges('rcase-NSSubset.1', derived, derived, range);
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-Recurse and #rcase-RecurseLax */
function mapInOrder(group: Group, base: Group): Fault | null {
  const code = base.kind === 'choice' ? 'rcase-RecurseLax.2' : 'rcase-Recurse.2';
  const mayOmit = (particle: SchemaParticle): boolean => base.kind === 'choice' || isEmptiable(particle);
  let index = 0;
  for (const member of group.particles) {
    let nearMiss = UNRELATED;
    for (;;) {
      const candidate = base.particles.at(index++);
      const fault = candidate === undefined ? UNRELATED : compare(member, candidate);
      if (fault === null) break;
      if (nearMiss === UNRELATED) nearMiss = fault;
      if (candidate !== undefined && mayOmit(candidate)) continue;
      if (nearMiss !== UNRELATED) return nearMiss;
      return candidate === undefined ? unmatched(code, member) : omitted(code, candidate);
    }
  }
  const required = base.particles.slice(index).find((particle) => !mayOmit(particle));
  return required === undefined ? null : omitted(code, required);
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-RecurseUnordered */
function mapUnordered(group: Group, base: Group): Fault | null {
  const code = 'rcase-RecurseUnordered.2';
  const unused = new Set(base.particles);
  for (const member of group.particles) {
    const match = [...unused].find((candidate) => compare(member, candidate) === null);
    if (match === undefined) return unmatched(code, member);
    unused.delete(match);
  }
  const required = [...unused].find((particle) => !isEmptiable(particle));
  return required === undefined
    ? compareRanges('rcase-RecurseUnordered.1', group, group, base)
    : omitted(code, required);
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-MapAndSum */
function mapAndSum(group: Group, base: Group): Fault | null {
  const stray = group.particles.find((member) =>
    base.particles.every((option) => compare(member, option) !== null),
  );
  if (stray !== undefined) return unmatched('rcase-MapAndSum.1', stray);
  const { length } = group.particles;
  return compareRanges(
    'rcase-MapAndSum.2',
    group,
    { min: group.min * length, max: group.max * length },
    base,
  );
}

/** https://www.w3.org/TR/xmlschema-1/#cos-seq-range and #cos-choice-range */
function totalRangeOf(particle: SchemaParticle): Range {
  if (particle.kind === 'term') return particle;
  if (particle.particles.length === 0) return { min: 0, max: 0 };
  const { min, max } = particle.particles
    .map(totalRangeOf)
    .reduce((a, b) =>
      particle.kind === 'choice'
        ? { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }
        : { min: a.min + b.min, max: a.max + b.max },
    );
  return { min: min * particle.min, max: max && max * particle.max };
}

function compareRanges(code: string, subject: SchemaParticle, range: Range, base: Range): Fault | null {
  if (range.min >= base.min && range.max <= base.max) return null;
  const show = ({ min, max }: Range): string =>
    max === Infinity ? `${min} or more` : min === max ? `${min}` : `${min} to ${max}`;
  return {
    code,
    message: `the occurrences of ${describe(subject)} are ${show(range)}, but the base allows ${show(base)}`,
  };
}

function describe(particle: SchemaParticle): string {
  if (particle.kind === 'term') return describeTerm(particle.term);
  let first: SchemaParticle | undefined = particle;
  while (first !== undefined && first.kind !== 'term') first = first.particles.at(0);
  return `the <${particle.kind}>${first === undefined ? '' : ` that starts with ${describeTerm(first.term)}`}`;
}

function forbidden(derived: SchemaParticle, base: Group): Fault {
  return { code: UNRELATED.code, message: `${describe(derived)} cannot restrict a <${base.kind}>` };
}

function unmatched(code: string, particle: SchemaParticle): Fault {
  return { code, message: `${describe(particle)} restricts nothing at its place in the base` };
}

function omitted(code: string, particle: SchemaParticle): Fault {
  return { code, message: `the base requires ${describe(particle)}` };
}
