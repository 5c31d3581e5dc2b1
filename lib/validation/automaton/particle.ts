/** One part of a content model. `max` is Infinity where it is unbounded. */
export type Particle<Term> = TermParticle<Term> | GroupParticle<Term>;

export interface TermParticle<Term> {
  readonly kind: 'term';
  readonly term: Term;
  readonly min: number;
  readonly max: number;
}

export interface GroupParticle<Term> {
  /** An `all` group takes its particles in any order. They must be terms that occur at most once. */
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle<Term>[];
  readonly min: number;
  readonly max: number;
}

const NO_CHILDREN: readonly never[] = [];

/**
 * A particle at one place in a model; a group that is used twice gives two sets of positions.
 * Occurrences are counted, never unrolled.
 */
export class Position<Term> {
  readonly kind: Particle<Term>['kind'];
  readonly term: Term | null;
  readonly children: readonly Position<Term>[];
  /** Zero also where the required repetitions can all be empty. */
  readonly min: number;
  readonly max: number;
  /** Whether the number of repetitions so far has to be remembered. */
  readonly counted: boolean;
  readonly id: number;
  private cachedFirst: readonly Position<Term>[] | null = null;

  /** Adds itself and its descendants to `positions`. */
  constructor(
    particle: Particle<Term>,
    readonly parent: Position<Term> | null,
    readonly index: number,
    positions: Position<Term>[],
  ) {
    this.id = positions.push(this);
    this.kind = particle.kind;
    this.term = particle.kind === 'term' ? particle.term : null;
    this.children =
      particle.kind === 'term'
        ? NO_CHILDREN
        : particle.particles
            .filter((child) => child.max > 0)
            .map((child, at) => new Position(child, this, at, positions));
    this.min = this.bodyMayBeEmpty() ? 0 : particle.min;
    this.max = particle.max;
    this.counted = this.min > 1 || (this.max > 1 && this.max < Infinity);
  }

  /** The terms that one repetition can start with. */
  get first(): readonly Position<Term>[] {
    return (this.cachedFirst ??= this.findFirst());
  }

  /** The outermost position that is certain to have finished a repetition when this one has. */
  get outermostFinished(): Position<Term> {
    const { parent } = this;
    if (parent === null || this.max > 1 || parent.kind === 'all') return this;
    return parent.kind === 'choice' || this === parent.children.at(-1) ? parent.outermostFinished : this;
  }

  private findFirst(): Position<Term>[] {
    if (this.kind === 'term') return [this];
    const required = this.kind === 'sequence' ? this.children.findIndex((child) => child.min > 0) : -1;
    return this.children.slice(0, required + 1 || undefined).flatMap((child) => child.first);
  }

  private bodyMayBeEmpty(): boolean {
    if (this.kind === 'term') return false;
    const optional = (child: Position<Term>): boolean => child.min === 0;
    return this.kind === 'choice' ? this.children.some(optional) : this.children.every(optional);
  }
}

/** Lists the positions of a model. The first is an empty one that stands for "nothing read yet". */
export function layOut<Term>(particle: Particle<Term>): Position<Term>[] {
  const start: Particle<Term> = { kind: 'sequence', particles: [], min: 1, max: 1 };
  const positions: Position<Term>[] = [];
  new Position({ ...start, particles: [start, particle] }, null, 0, positions);
  return positions.slice(1);
}
