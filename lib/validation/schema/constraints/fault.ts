import type { Term } from '../components/complex-type';

/** A broken constraint, without its place. */
export interface Fault {
  readonly code: string;
  readonly message: string;
}

export function describeTerm(term: Term): string {
  return term.kind === 'element'
    ? `the element "${term.name}"`
    : `the wildcard for ${term.describe('element')}`;
}
