import { addCursor, type Cursor, cursorAfter, describeCursor, explore } from './cursor';
import { layOut, type Particle, type Position } from './particle';

/** Large counts and `all` groups have more states than are worth keeping; the rest are made as needed. */
const MAX_CACHED_STATES = 2000;

export interface Transition<Term, Input> {
  /** The term that took the input; where several could, the first in the model. */
  readonly term: Term;
  readonly state: ContentState<Term, Input>;
}

/**
 * An automaton for a regular expression with counts, made deterministic as it runs. The model need not
 * be deterministic. Transitions are cached by input, so equal inputs should be identical (`===`).
 */
export class ContentModel<Term, Input> {
  readonly start: ContentState<Term, Input>;
  readonly positions: readonly Position<Term>[];
  private readonly states = new Map<string, ContentState<Term, Input>>();

  constructor(
    particle: Particle<Term>,
    readonly matches: (term: Term, input: Input) => boolean,
  ) {
    this.positions = layOut(particle);
    this.start = this.stateOf([{ position: this.positions[0], counts: [], seen: 0n }]);
  }

  /** Every term that can occur, once each, in the model's order. */
  get terms(): Term[] {
    return distinctTerms(this.positions.filter((position) => position.kind === 'term'));
  }

  /** The state after all of `inputs`, or null where one of them is not allowed. */
  run(inputs: Iterable<Input>): ContentState<Term, Input> | null {
    let state = this.start;
    for (const input of inputs) {
      const transition = state.next(input);
      if (transition === null) return null;
      state = transition.state;
    }
    return state;
  }

  stateOf(cursors: readonly Cursor<Term>[]): ContentState<Term, Input> {
    const key = cursors.map(describeCursor).sort().join();
    let state = this.states.get(key);
    if (state === undefined) {
      state = new ContentState(this, cursors, this.states.size < MAX_CACHED_STATES);
      if (state.cached) this.states.set(key, state);
    }
    return state;
  }
}

/** What has been read so far. States never change, so one can be kept and continued in several ways. */
export class ContentState<Term, Input> {
  /** Whether the content may end here. */
  readonly canEnd: boolean;
  private transitions: Map<Input, Transition<Term, Input>> | null = null;
  private lastInput: Input | undefined = undefined;
  private lastTransition: Transition<Term, Input> | null = null;

  constructor(
    private readonly model: ContentModel<Term, Input>,
    private readonly cursors: readonly Cursor<Term>[],
    readonly cached: boolean,
  ) {
    this.canEnd = cursors.some((cursor) => explore(cursor, () => {}));
  }

  /** Null where the input is not allowed here. */
  next(input: Input): Transition<Term, Input> | null {
    if (input === this.lastInput) return this.lastTransition;
    let transition = this.transitions?.get(input) ?? null;
    if (transition === null) {
      transition = this.findTransition(input);
      if (transition === null || !transition.state.cached) return transition;
      (this.transitions ??= new Map()).set(input, transition);
    }
    this.lastInput = input;
    return (this.lastTransition = transition);
  }

  /** The terms that may come next, once each, in the model's order. */
  expected(): Term[] {
    const opened: Position<Term>[] = [];
    for (const cursor of this.cursors) explore(cursor, (position) => opened.push(position));
    return distinctTerms(opened.flatMap((position) => position.first).sort((a, b) => a.id - b.id));
  }

  private findTransition(input: Input): Transition<Term, Input> | null {
    const cursors: Cursor<Term>[] = [];
    let taker = null as Position<Term> | null;
    for (const cursor of this.cursors) {
      explore(cursor, (opened, counts, seen) => {
        for (const leaf of opened.first) {
          if (!this.model.matches(leaf.term!, input)) continue;
          if (taker === null || leaf.id < taker.id) taker = leaf;
          addCursor(cursors, cursorAfter(leaf, opened, counts, seen));
        }
      });
    }
    return taker === null ? null : { term: taker.term!, state: this.model.stateOf(cursors) };
  }
}

function distinctTerms<Term>(leaves: readonly Position<Term>[]): Term[] {
  return [...new Set(leaves.map((leaf) => leaf.term!))];
}
