// https://www.w3.org/TR/xmlschema-1/#Wildcards
import { listChoices } from '../../datatypes/value';

/** From the weakest to the strongest. */
export const PROCESS_MODES = ['skip', 'lax', 'strict'] as const;
export type ProcessMode = (typeof PROCESS_MODES)[number];

/** Allows the listed namespaces or, if negated, all others. Null stands for no namespace. */
export class Wildcard {
  readonly kind = 'wildcard';

  constructor(
    readonly negated: boolean,
    readonly namespaces: readonly (string | null)[],
    readonly process: ProcessMode,
  ) {}

  /** XML Schema 1.0 can exclude one namespace at most, and only along with names that have none. */
  get isExpressible(): boolean {
    const { length } = this.namespaces;
    return !this.negated || length === 0 || (length <= 2 && this.namespaces.includes(null));
  }

  allows(namespace: string | null): boolean {
    return this.namespaces.includes(namespace) !== this.negated;
  }

  /** Keeps this wildcard's way of processing, as does `intersection`. */
  union(other: Wildcard): Wildcard {
    return this.combine(other, (a, b) => a || b);
  }

  intersection(other: Wildcard): Wildcard {
    return this.combine(other, (a, b) => a && b);
  }

  overlaps(other: Wildcard): boolean {
    return !this.intersection(other).isEmpty;
  }

  isSubsetOf(other: Wildcard): boolean {
    return this.combine(other, (a, b) => a && !b).isEmpty;
  }

  isWeakerThan(other: Wildcard): boolean {
    return PROCESS_MODES.indexOf(this.process) < PROCESS_MODES.indexOf(other.process);
  }

  describe(noun: 'element' | 'attribute'): string {
    if (!this.negated) {
      const places = this.namespaces.map((namespace) => namespace ?? 'no namespace');
      return places.length === 0 ? `no ${noun}` : `any ${noun} in ${listChoices(places)}`;
    }
    if (this.namespaces.length === 0) return `any ${noun}`;
    const excluded = this.namespaces.find((namespace) => namespace !== null);
    return `any ${noun} in a namespace${excluded === undefined ? '' : ` other than ${excluded}`}`;
  }

  private get isEmpty(): boolean {
    return !this.negated && this.namespaces.length === 0;
  }

  private combine(other: Wildcard, allows: (here: boolean, there: boolean) => boolean): Wildcard {
    const negated = allows(this.negated, other.negated);
    const exceptions = [...new Set([...this.namespaces, ...other.namespaces])].filter(
      (namespace) => allows(this.allows(namespace), other.allows(namespace)) !== negated,
    );
    return new Wildcard(negated, exceptions, this.process);
  }
}
