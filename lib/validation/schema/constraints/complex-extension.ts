// https://www.w3.org/TR/xmlschema-1/#cos-ct-extends, clause 1.5
import { ANY_TYPE, type ComplexType, describeType } from '../components/complex-type';
import type { AttributeSet } from '../components/declarations';
import { findAttributeFaults } from './complex-restriction';
import type { Fault } from './fault';

/**
 * An extension may not undo a restriction: the type must also be derivable from its first ancestor by one
 * extension and then one restriction. This checks attributes and mixed content, but not particles.
 */
export function* findExtensionFaults(type: ComplexType, base: ComplexType): Iterable<Fault> {
  let first = base;
  while (first.base?.kind === 'complex' && first.base !== ANY_TYPE) first = first.base;
  const fault = (reason: string): Fault => ({
    code: 'cos-ct-extends.1.5',
    message: `This undoes a restriction of ${describeType(first)}: ${reason}`,
  });

  if (
    first.content.kind === 'element-only' &&
    base.content.kind === 'empty' &&
    type.content.kind === 'mixed'
  ) {
    yield fault('the content was element-only, and comes back mixed');
  }
  const isRestored = (key: string): boolean =>
    first.attributes.uses.has(key) && !base.attributes.uses.has(key) && type.attributes.uses.has(key);
  const restoredIn = ({ attributes }: ComplexType): AttributeSet => ({
    uses: new Map([...attributes.uses].filter(([key]) => isRestored(key))),
    wildcard: null,
  });
  for (const { message } of findAttributeFaults(restoredIn(type), restoredIn(first))) yield fault(message);
}
