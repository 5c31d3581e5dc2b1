// The regular expressions of the pattern facet. https://www.w3.org/TR/xmlschema-2/#regexs
import { ContentModel } from '../automaton/content-model';
import type { Particle } from '../automaton/particle';
import {
  type CharacterClass,
  complement,
  MULTI_CHARACTER_ESCAPES,
  propertyClass,
  range,
  union,
  WILDCARD,
} from './character-classes';

const MAX_NESTING = 200;

/** Each way in which a pattern may be reading a value takes one step for each character. */
const STEPS_PER_CHARACTER = 200;
const MAX_EXTRA_STEPS = 500_000;

const SINGLE_CHARACTER_ESCAPES = new Map([
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ...[...'\\|.?*+(){}-[]^'].map((character) => [character, character] as const),
]);

export class PatternSyntaxError extends Error {}

/** Runs on the content-model automaton, which reads each character once and never backtracks. */
export class Pattern {
  private readonly model: ContentModel<CharacterClass, number>;

  /** @throws PatternSyntaxError */
  constructor(readonly source: string) {
    this.model = new ContentModel(new PatternParser(source).parse(), (members, input) => members(input));
  }

  /** Null if the pattern is so ambiguous that finding out would take too long. */
  matches(text: string): boolean | null {
    let state = this.model.start;
    let steps = 0;
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index)!;
      if (codePoint > 0xffff) index++;
      const transition = state.next(codePoint);
      if (transition === null) return false;
      state = transition.state;
      steps += state.breadth;
      if (steps > MAX_EXTRA_STEPS + STEPS_PER_CHARACTER * index) return null;
    }
    return state.canEnd;
  }
}

class PatternParser {
  private readonly characters: string[];
  private index = 0;
  private depth = 0;

  constructor(source: string) {
    this.characters = [...source];
  }

  parse(): Particle<CharacterClass> {
    const expression = this.parseBranches();
    if (this.peek() !== '') this.fail('")" closes no group');
    return expression;
  }

  private parseBranches(): Particle<CharacterClass> {
    const branches: Particle<CharacterClass>[] = [];
    do {
      const pieces: Particle<CharacterClass>[] = [];
      while (!'|)'.includes(this.peek())) pieces.push({ ...this.parseAtom(), ...this.parseQuantifier() });
      branches.push({ kind: 'sequence', particles: pieces, min: 1, max: 1 });
    } while (this.skip('|'));
    return { kind: 'choice', particles: branches, min: 1, max: 1 };
  }

  private parseAtom(): Particle<CharacterClass> {
    if (this.skip('(')) return this.nested(() => this.parseBranches(), ')');
    return { kind: 'term', term: this.parseCharacterClass(), min: 1, max: 1 };
  }

  private parseCharacterClass(): CharacterClass {
    if (this.skip('[')) return this.nested(() => this.parseGroup(), ']');
    if (this.skip('.')) return WILDCARD;
    if ('?*+{'.includes(this.peek())) this.fail(`"${this.peek()}" has nothing to repeat`);
    if (']}'.includes(this.peek())) this.fail(`"${this.peek()}" must be escaped`);
    const single = this.parseCharacter();
    return typeof single === 'number' ? range(single, single) : single;
  }

  private parseQuantifier(): { min: number; max: number } {
    if (this.skip('?')) return { min: 0, max: 1 };
    if (this.skip('*')) return { min: 0, max: Infinity };
    if (this.skip('+')) return { min: 1, max: Infinity };
    if (!this.skip('{')) return { min: 1, max: 1 };
    const [, least, most = least] =
      /^(\d+)(?:,(\d*))?$/.exec(this.readUpToBrace()) ?? this.fail('a count must read {n}, {n,} or {n,m}');
    const [min, max] = [Number(least), most === '' ? Infinity : Number(most)];
    if (min > max) this.fail(`the count {${least},${most}} is out of order`);
    return { min, max };
  }

  /** What stands between square brackets. */
  private parseGroup(): CharacterClass {
    const negated = this.skip('^');
    const parts: CharacterClass[] = [];
    while (!']'.includes(this.peek()) && !this.atSubtraction())
      parts.push(this.parseRange(parts.length === 0));
    if (parts.length === 0) this.fail('a character class must not be empty');

    const members = negated ? complement(union(parts)) : union(parts);
    if (!this.skip('-')) return members;
    const excluded = this.parseCharacterClass();
    return (codePoint) => members(codePoint) && !excluded(codePoint);
  }

  private parseRange(first: boolean): CharacterClass {
    if (this.peek() === '[') this.fail('"[" must be escaped in a character class');
    if (this.peek() === '-') {
      if (!first && !this.endsGroupAt(1))
        this.fail('"-" must be escaped, or stand first or last in its class');
      this.index++;
      return range(0x2d, 0x2d);
    }
    const start = this.parseCharacter();
    if (typeof start !== 'number') return start;
    if (this.peek() !== '-' || this.atSubtraction() || this.endsGroupAt(1)) return range(start, start);

    this.index++;
    const end = this.peek() === '-' ? null : this.parseCharacter();
    if (typeof end !== 'number') this.fail('a range must end in a single character');
    if (end < start) this.fail('a range is out of order');
    return range(start, end);
  }

  /** A character, plain or escaped, as its code point; or an escape that stands for several. */
  private parseCharacter(): number | CharacterClass {
    const character = this.read();
    if (character !== '\\') return character.codePointAt(0)!;

    const letter = this.read();
    const single = SINGLE_CHARACTER_ESCAPES.get(letter);
    if (single !== undefined) return single.charCodeAt(0);
    const small = letter.replace(/[A-Z]/, (capital) => capital.toLowerCase());
    const members = small === 'p' ? this.parseProperty() : MULTI_CHARACTER_ESCAPES.get(small);
    if (members === undefined) this.fail(`XML Schema has no escape "\\${letter}"`);
    return letter === small ? members : complement(members);
  }

  private parseProperty(): CharacterClass {
    if (!this.skip('{')) this.fail('"{" is missing');
    const name = this.readUpToBrace();
    return propertyClass(name) ?? this.fail(`"${name}" is not a Unicode category or block`);
  }

  private nested<Result>(parse: () => Result, closer: string): Result {
    if (++this.depth > MAX_NESTING) this.fail(`it nests more than ${MAX_NESTING} deep`);
    const result = parse();
    if (!this.skip(closer)) this.fail(`"${closer}" is missing`);
    this.depth--;
    return result;
  }

  private atSubtraction(ahead = 0): boolean {
    return this.peek(ahead) === '-' && this.peek(ahead + 1) === '[';
  }

  private endsGroupAt(ahead: number): boolean {
    return this.peek(ahead) === ']' || this.atSubtraction(ahead);
  }

  private readUpToBrace(): string {
    let text = '';
    while (!this.skip('}')) text += this.read();
    return text;
  }

  /** Empty at the end of the pattern. */
  private peek(ahead = 0): string {
    return this.characters[this.index + ahead] ?? '';
  }

  private read(): string {
    if (this.peek() === '') this.fail('it ends too soon');
    return this.characters[this.index++];
  }

  private skip(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.index++;
    return found;
  }

  private fail(reason: string): never {
    throw new PatternSyntaxError(`${reason} (at character ${this.index + 1})`);
  }
}
