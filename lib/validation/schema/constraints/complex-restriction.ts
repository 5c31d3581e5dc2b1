// https://www.w3.org/TR/xmlschema-1/#derivation-ok-restriction
import { quote } from '../../datatypes/value';
import { type ComplexType, type Content, isEmptiable } from '../components/complex-type';
import { type AttributeSet, keepsFixedValue } from '../components/declarations';
import { isDerived } from '../components/derivation';
import type { Fault } from './fault';
import { findParticleFault } from './particle-restriction';

const fault = (clause: string, message: string): Fault => ({
  code: `derivation-ok-restriction.${clause}`,
  message,
});

export function* findRestrictionFaults(type: ComplexType, base: ComplexType): Iterable<Fault> {
  yield* findAttributeFaults(type.attributes, base.attributes);
  const contentFault = findContentFault(type.content, base.content);
  if (contentFault !== null) yield contentFault;
}

export function* findAttributeFaults({ uses, wildcard }: AttributeSet, base: AttributeSet): Iterable<Fault> {
  for (const [key, { declaration, required, valueConstraint }] of uses) {
    const inherited = base.uses.get(key);
    const subject = `the attribute "${declaration.name}"`;
    if (inherited === undefined) {
      if (!base.wildcard?.allows(declaration.namespace))
        yield fault('2.2', `the base does not allow ${subject}`);
    } else if (inherited.required && !required) {
      yield fault('2.1.1', `${subject} must stay required`);
    } else if (!isDerived(declaration.type, inherited.declaration.type)) {
      yield fault('2.1.2', `the type of ${subject} is not derived from the one that it has in the base`);
    } else if (!keepsFixedValue(valueConstraint, inherited.valueConstraint)) {
      yield fault('2.1.3', `${subject} must stay fixed at ${quote(inherited.valueConstraint!.text)}`);
    }
  }
  for (const [key, { declaration, required }] of base.uses) {
    if (required && !uses.has(key)) yield fault('3', `the base requires the attribute "${declaration.name}"`);
  }

  if (wildcard === null) return;
  if (base.wildcard === null) {
    yield fault('4.1', 'the base has no attribute wildcard');
  } else if (!wildcard.isSubsetOf(base.wildcard)) {
    yield fault(
      '4.2',
      `the attribute wildcard allows more than the base's ${base.wildcard.describe('attribute')}`,
    );
  } else if (wildcard.isWeakerThan(base.wildcard)) {
    yield fault(
      '4.3',
      `the attribute wildcard is ${wildcard.process}, but the base's is ${base.wildcard.process}`,
    );
  }
}

function findContentFault(content: Content, base: Content): Fault | null {
  switch (content.kind) {
    case 'simple':
      return base.kind !== 'simple' || isDerived(content.type, base.type)
        ? null
        : fault('5.2', "the type of the text is not derived from the base's");
    case 'empty':
      return base.kind === 'empty' || (base.kind !== 'simple' && isEmptiable(base.particle))
        ? null
        : fault('5.3', "the content is empty, which the base's cannot be");
    default:
      return base.kind === 'mixed' || base.kind === content.kind
        ? findParticleFault(content.particle, base.particle)
        : fault('5.4', `the content is ${content.kind}, but the base's is ${base.kind}`);
  }
}
