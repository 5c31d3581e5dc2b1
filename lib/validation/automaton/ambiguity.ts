// Unique particle attribution, which XML calls determinism.
// https://www.w3.org/TR/xmlschema-1/#cos-nonambig and https://www.w3.org/TR/xml/#determinism
import type { ContentModel } from './content-model';
import type { Position } from './particle';

export interface Alphabet<Term, Input> {
  /** All the inputs that a term matches, or null for a wildcard. */
  inputsOf(term: Term): readonly Input[] | null;
  /** Whether two wildcards have an input in common. */
  wildcardsOverlap?(a: Term, b: Term): boolean;
}

/** Two terms that could take the same input at the same point, or null for a deterministic model. */
export function findAmbiguity<Term, Input>(
  model: ContentModel<Term, Input>,
  alphabet: Alphabet<Term, Input>,
): [Term, Term] | null {
  const leaves = model.positions.filter((position) => position.kind === 'term');
  // In most models no two terms overlap at all.
  if (new Candidates(model, alphabet).add(leaves) === null) return null;

  for (const position of new Set([model.positions[0], ...leaves.map((leaf) => leaf.outermostFinished)])) {
    if (addsNothing(position)) continue;
    const rivals = findRivalsAfter(position, new Candidates(model, alphabet));
    if (rivals !== null) return rivals;
  }
  return null;
}

/** All that can follow an optional term in a sequence can also follow the term before it. */
function addsNothing<Term>({ kind, min, parent, index }: Position<Term>): boolean {
  return (
    kind === 'term' &&
    min === 0 &&
    parent!.kind === 'sequence' &&
    parent!.children[index - 1]?.kind === 'term'
  );
}

function findRivalsAfter<Term, Input>(
  position: Position<Term>,
  candidates: Candidates<Term, Input>,
): [Term, Term] | null {
  for (let parent = position.parent; parent !== null; position = parent, parent = parent.parent) {
    if (position.max > 1) {
      const rivals = isFlexible(position) ? candidates.add(position.first) : candidates.test(position.first);
      if (rivals !== null) return rivals;
    }
    if (parent.kind !== 'sequence') continue;
    for (let index = position.index + 1; index < parent.children.length; index++) {
      const sibling = parent.children[index];
      const rivals = candidates.add(sibling.first);
      if (rivals !== null || sibling.min > 0) return rivals;
    }
  }
  return null;
}

/**
 * Whether some input leaves it open if a position repeats or is done. An exact count settles that,
 * unless the same input can be divided into different numbers of repetitions, as in `(a{1,2}){2}`.
 * The test is from Kilpeläinen and Tuhkanen, "One-unambiguity of regular expressions with numeric
 * occurrence indicators".
 */
function isFlexible<Term>(position: Position<Term>): boolean {
  if (position.min < position.max) return true;
  let repetitions = position.max;
  for (let inner = position; inner.parent !== null && mayStandAlone(inner); inner = inner.parent) {
    repetitions *= inner.parent.max;
  }
  const stretch = stretchOf(position);
  return stretch > 1 && stretch * (repetitions - 1) >= repetitions;
}

/** The greatest ratio between two numbers of repetitions that can match the same input. */
function stretchOf<Term>(position: Position<Term>): number {
  return position.children
    .filter(mayStandAlone)
    .reduce((most, child) => Math.max(most, (child.max / child.min) * stretchOf(child)), 1);
}

function mayStandAlone<Term>(position: Position<Term>): boolean {
  const { kind, children } = position.parent!;
  return kind === 'choice' || children.every((sibling) => sibling === position || sibling.min === 0);
}

/** Terms that may come next at one point. */
class Candidates<Term, Input> {
  private readonly byInput = new Map<Input, Position<Term>>();
  private readonly wildcards = new Set<Position<Term>>();

  constructor(
    private readonly model: ContentModel<Term, Input>,
    private readonly alphabet: Alphabet<Term, Input>,
  ) {}

  /** Stops at the first leaf that competes with an earlier one, and returns both terms. */
  add(leaves: readonly Position<Term>[]): [Term, Term] | null {
    for (const leaf of leaves) {
      const rivals = this.test([leaf]);
      if (rivals !== null) return rivals;
      const inputs = this.alphabet.inputsOf(leaf.term!);
      if (inputs === null) this.wildcards.add(leaf);
      else for (const input of inputs) this.byInput.set(input, leaf);
    }
    return null;
  }

  test(leaves: readonly Position<Term>[]): [Term, Term] | null {
    for (const leaf of leaves) {
      const rival = this.overlapping(leaf.term!).find((other) => other !== leaf);
      if (rival !== undefined) return [rival.term!, leaf.term!];
    }
    return null;
  }

  private overlapping(term: Term): Position<Term>[] {
    const { model, alphabet, byInput } = this;
    const inputs = alphabet.inputsOf(term);
    const wildcards = [...this.wildcards];
    if (inputs === null) {
      return [
        ...[...byInput].filter(([input]) => model.matches(term, input)).map(([, leaf]) => leaf),
        ...wildcards.filter((wildcard) => alphabet.wildcardsOverlap!(wildcard.term!, term)),
      ];
    }
    return [
      ...inputs.flatMap((input) => byInput.get(input) ?? []),
      ...wildcards.filter((wildcard) => inputs.some((input) => model.matches(wildcard.term!, input))),
    ];
  }
}
