// https://www.w3.org/TR/xmlschema-1/#cIdentity-constraint_Definitions
import { isNcName } from '../../../xml/characters';
import type { PrefixResolver } from '../../datatypes/primitives';
import type { ComponentName } from './names';

export interface IdentityConstraint extends ComponentName {
  readonly category: 'unique' | 'key' | 'keyref';
  readonly selector: PathExpression;
  readonly fields: readonly PathExpression[];
  /** What a keyref refers to. */
  referenced: IdentityConstraint | null;
  /** Whether some keyref refers to it. */
  isReferenced: boolean;
}

export interface PathExpression {
  readonly source: string;
  readonly alternatives: readonly Path[];
}

export interface Path {
  /** It starts with `.//`. */
  readonly anyDepth: boolean;
  readonly steps: readonly NameTest[];
  readonly attribute: NameTest | null;
}

/** A part that is undefined matches anything. */
export interface NameTest {
  readonly namespace?: string | null;
  readonly localName?: string;
}

export class PathSyntaxError extends Error {}

const STEP = /^(?:(@|attribute ?::|child ?::) ?)?(?:([^:]+):)?([^:]+)$/;

/**
 * Reads the subset of XPath that selectors and fields use. White space must have been collapsed.
 * @throws PathSyntaxError
 */
export function parsePathExpression(
  source: string,
  role: 'selector' | 'field',
  resolvePrefix: PrefixResolver,
): PathExpression {
  return { source, alternatives: source.split('|').map((path) => parsePath(path, role, resolvePrefix)) };
}

function parsePath(source: string, role: 'selector' | 'field', resolvePrefix: PrefixResolver): Path {
  const rest = source.replace(/^ ?\. ?\/\//, '');
  const steps: NameTest[] = [];
  let attribute: NameTest | null = null;
  for (const step of rest.split('/').map((text) => text.trim())) {
    if (attribute !== null) throw new PathSyntaxError('an attribute must be the last step');
    if (step === '') throw new PathSyntaxError('a step is missing; "//" may only follow an initial "."');
    if (step === '.') continue;

    const [, axis = 'child', prefix, localName = ''] = STEP.exec(step) ?? [];
    if (localName !== '*' && !isNcName(localName)) throw new PathSyntaxError(`"${step}" is not a name test`);
    const namespace = prefix === undefined ? null : resolvePrefix(prefix);
    if (prefix !== undefined && namespace === null) {
      throw new PathSyntaxError(`the prefix "${prefix}" is not declared`);
    }
    const test = localName !== '*' ? { namespace, localName } : prefix === undefined ? {} : { namespace };
    if (axis.startsWith('child')) steps.push(test);
    else if (role === 'field') attribute = test;
    else throw new PathSyntaxError('a selector cannot select attributes');
  }
  return { anyDepth: rest !== source, steps, attribute };
}
