import { type Cursor, cursorAfter, describeCursor, explore, mergeCursors } from './cursor';
import { layOut, type Particle, type Position } from './particle';

/** Large counts, `all` groups and wildcards can fill the cache without end, so it starts afresh here. */
const MAX_CACHED_CURSORS = 40_000;

/** A state with a higher count is seldom reached twice, and is quicker made than cached. */
const MAX_CACHED_COUNT = 4096;

/** So is one that has more counts under way than this at one position, as `.*a.{200}` soon does. */
const MAX_CACHED_VARIANTS = 16;

// What other work costs, where trying one term is one step.
const STEPS_PER_OPENING = 10;
const STEPS_PER_CURSOR = 30;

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
  /** The work that it has done, for callers that set a bound: about one for each term tried. */
  steps = 0;
  private readonly states = new Map<string, ContentState<Term, Input>>();
  private cachedCursors = 0;

  constructor(
    particle: Particle<Term>,
    readonly matches: (term: Term, input: Input) => boolean,
  ) {
    this.positions = layOut(particle);
    this.start = new ContentState(this, [{ position: this.positions[0], counts: [], seen: 0n }]);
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

  /** The state at the end of a new transition. */
  stateOf(cursors: readonly Cursor<Term>[]): ContentState<Term, Input> {
    if (cursors.some(isRare)) return new ContentState(this, cursors, false);
    if ((this.cachedCursors += cursors.length) > MAX_CACHED_CURSORS) {
      for (const state of [this.start, ...this.states.values()]) state.forgetTransitions();
      this.states.clear();
      this.cachedCursors = 0;
    }
    const key = cursors.map(describeCursor).join();
    let state = this.states.get(key);
    if (state === undefined) this.states.set(key, (state = new ContentState(this, cursors)));
    return state;
  }
}

/** What has been read so far. States never change, so one can be kept and continued in several ways. */
export class ContentState<Term, Input> {
  private cachedCanEnd: boolean | null = null;
  private transitions: Map<Input, Transition<Term, Input>> | null = null;
  private lastInput: Input | undefined = undefined;
  private lastTransition: Transition<Term, Input> | null = null;

  constructor(
    private readonly model: ContentModel<Term, Input>,
    private readonly cursors: readonly Cursor<Term>[],
    private readonly isCached = true,
  ) {}

  /** In how many ways the input so far can be read. The next step takes time in proportion. */
  get breadth(): number {
    return this.cursors.length;
  }

  /** Whether the content may end here. */
  get canEnd(): boolean {
    return (this.cachedCanEnd ??= explore(this.cursors, () => {}));
  }

  /** Null where the input is not allowed here. */
  next(input: Input): Transition<Term, Input> | null {
    if (input === this.lastInput) return this.lastTransition;
    let transition = this.transitions?.get(input) ?? null;
    if (transition === null) {
      transition = this.findTransition(input);
      if (transition === null || !transition.state.isCached || !this.isCached) return transition;
      (this.transitions ??= new Map()).set(input, transition);
    }
    this.lastInput = input;
    return (this.lastTransition = transition);
  }

  /** The terms that may come next, once each, in the model's order. */
  expected(): Term[] {
    const opened: Position<Term>[] = [];
    explore(this.cursors, (position) => opened.push(position));
    const leaves = opened.flatMap((position) => position.first);
    this.model.steps += STEPS_PER_CURSOR * leaves.length;
    return distinctTerms(leaves.sort((a, b) => a.id - b.id));
  }

  forgetTransitions(): void {
    this.transitions = this.lastTransition = null;
    this.lastInput = undefined;
  }

  private findTransition(input: Input): Transition<Term, Input> | null {
    const cursors: Cursor<Term>[] = [];
    let taker = null as Position<Term> | null;
    explore(this.cursors, (opened, counts, seen) => {
      this.model.steps += STEPS_PER_OPENING + opened.first.length;
      for (const leaf of opened.first) {
        if (!this.model.matches(leaf.term!, input)) continue;
        if (taker === null || leaf.id < taker.id) taker = leaf;
        cursors.push(cursorAfter(leaf, opened, counts, seen));
      }
    });
    this.model.steps += STEPS_PER_CURSOR * cursors.length;
    return taker === null ? null : { term: taker.term!, state: this.model.stateOf(mergeCursors(cursors)) };
  }
}

function isRare<Term>(
  { position, counts }: Cursor<Term>,
  index: number,
  sorted: readonly Cursor<Term>[],
): boolean {
  if (index >= MAX_CACHED_VARIANTS && sorted[index - MAX_CACHED_VARIANTS].position === position) return true;
  return counts.some(({ high }) => high > MAX_CACHED_COUNT);
}

function distinctTerms<Term>(leaves: readonly Position<Term>[]): Term[] {
  return [...new Set(leaves.map((leaf) => leaf.term!))];
}
