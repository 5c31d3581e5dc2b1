// https://drafts.csswg.org/selectors/#grammar
import { DOMException, fail } from '../../dom/dom-exception';
import { asciiLowerCase } from '../../dom/web-idl';
import { isPseudoClass } from './pseudo-classes';
import { SelectorReader } from './reader';
import type * as syntax from './syntax';

/** Parsing and matching recurse over both. */
const MAX_NESTING = 32;
const MAX_PARTS = 1000;

const LEGACY_PSEUDO_ELEMENTS = /^(?:before|after|first-line|first-letter)$/;
const PSEUDO_ELEMENTS = new Set(
  `backdrop checkmark cue details-content file-selector-button grammar-error marker picker-icon placeholder
  selection spelling-error target-text view-transition`.split(/\s+/),
);
const FUNCTIONAL_PSEUDO_ELEMENTS = /^(?:slotted|part|cue|highlight|picker|view-transition-[a-z-]+)$/;

const NTH_NAME = /^nth-(last-)?(child|of-type)$/;
const AN_PLUS_B = /(?:(odd)|(even)|([+-]?)(\d*)n(?:[ \t\n]*([+-])[ \t\n]*(\d+))?|([+-]?\d+))(?![\w-])/iy;

/** Throws a SyntaxError for whatever a browser would refuse. */
export function parseSelectors(text: string): syntax.SelectorList {
  return new SelectorParser(text).parse();
}

class SelectorParser extends SelectorReader {
  private nesting = 0;
  private parts = 0;
  private isInsideHas = false;

  parse(): syntax.SelectorList {
    const list = this.list();
    if (this.peek() !== '') this.refuse(`unexpected "${this.peek()}"`);
    return list;
  }

  private list(isRelative = false): syntax.SelectorList {
    const list = [this.complex(isRelative)];
    while (this.accept(',')) list.push(this.complex(isRelative));
    return list;
  }

  /** `:is()` and `:where()` drop the selectors that are not valid. */
  private forgivingList(): syntax.SelectorList {
    const list: syntax.ComplexSelector[] = [];
    do {
      const { position, nesting, isInsideHas } = this;
      try {
        list.push(this.complex(false));
      } catch (error) {
        if (!(error instanceof DOMException) || error.name !== 'SyntaxError') throw error;
        Object.assign(this, { position, nesting, isInsideHas });
        this.countPart();
        this.skipArgument();
      }
    } while (this.accept(','));
    return list;
  }

  private complex(isRelative: boolean): syntax.ComplexSelector {
    if (this.nesting === 0) this.parts = 0;
    this.skipSpace();
    const steps = [
      { combinator: (isRelative && this.combinator()) || ' ', compound: this.compound() } as const,
    ];
    for (;;) {
      const isSpaced = this.skipSpace();
      if (',)'.includes(this.peek())) return steps;
      const combinator = this.combinator() ?? (isSpaced ? ' ' : this.refuse(`unexpected "${this.peek()}"`));
      if (steps.at(-1)!.compound.some(isPseudoElement)) this.refuse('nothing can follow a pseudo-element');
      steps.push({ combinator, compound: this.compound() });
    }
  }

  private combinator(): syntax.Combinator | null {
    const combinator = (['>', '+', '~'] as const).find((it) => this.accept(it)) ?? null;
    this.skipSpace();
    return combinator;
  }

  private compound(): syntax.Compound {
    const compound: syntax.SimpleSelector[] = [];
    for (let simple = this.type() ?? this.subclass(); simple !== null; simple = this.subclass()) {
      this.countPart();
      if (compound.some(isPseudoElement) && !simple.kind.startsWith('pseudo-')) {
        this.refuse('only a pseudo-class can follow a pseudo-element');
      }
      compound.push(simple);
    }
    return compound.length > 0 ? compound : this.refuse('expected a name, ".", "#", "[" or ":"');
  }

  private countPart(): void {
    if (++this.parts > MAX_PARTS) exceeded(`more than ${MAX_PARTS} parts between two top-level commas`);
  }

  private type(): syntax.SimpleSelector | null {
    const namespace = this.namespacePrefix();
    const name = this.identifier();
    if (name !== null || this.accept('*')) return { kind: 'type', namespace: namespace ?? 'any', name };
    return namespace === null ? null : this.refuse('expected a name');
  }

  private namespacePrefix(): syntax.NamespaceTest | null {
    const start = this.position;
    const prefix = this.identifier();
    const isAny = prefix === null && this.accept('*');
    if (this.accept('|=') || !this.accept('|')) {
      this.position = start;
      return null;
    }
    if (prefix !== null)
      this.refuse(`selectors cannot declare the prefix "${prefix}"; write "*|" for any namespace`);
    return isAny ? 'any' : 'none';
  }

  private subclass(): syntax.SimpleSelector | null {
    if (this.accept('#')) return { kind: 'id', name: this.name() };
    if (this.accept('.')) return { kind: 'class', name: this.name() };
    if (this.accept('[')) return this.attribute();
    if (this.accept('&')) return { kind: 'pseudo-class', name: 'scope' };
    if (!this.accept(':')) return null;
    const isElement = this.accept(':');
    const name = asciiLowerCase(this.name());
    const isFunction = this.match(/\(/y) !== null;
    if (isElement || LEGACY_PSEUDO_ELEMENTS.test(name)) return this.pseudoElement(name, isFunction);
    if (isFunction) return this.parenthesized(() => this.functionalPseudoClass(name));
    if (name === 'host') return { kind: 'host', compound: [] };
    return isPseudoClass(name)
      ? { kind: 'pseudo-class', name }
      : this.refuse(`unknown pseudo-class ":${name}"`);
  }

  private name(): string {
    return this.identifier() ?? this.refuse('expected a name');
  }

  private attribute(): syntax.AttributeSelector {
    this.skipSpace();
    const namespace = this.namespacePrefix() ?? 'none';
    const name = this.name();
    this.skipSpace();
    const operator = (this.match(/[~|^$*]?=/y)?.[0] ?? null) as syntax.Operator | null;
    this.skipSpace();
    const value = operator === null ? '' : this.value();
    this.skipSpace();
    const modifier = operator && (this.identifier()?.toLowerCase() ?? null);
    if (modifier !== null && modifier !== 'i' && modifier !== 's') this.refuse('expected "i", "s" or "]"');
    this.close(']');
    return { kind: 'attribute', namespace, name, operator, value, modifier };
  }

  private value(): string {
    return this.string() ?? this.identifier() ?? this.refuse('expected a name or a quoted string');
  }

  private pseudoElement(name: string, isFunction: boolean): syntax.SimpleSelector {
    const isKnown = isFunction
      ? FUNCTIONAL_PSEUDO_ELEMENTS.test(name)
      : LEGACY_PSEUDO_ELEMENTS.test(name) || PSEUDO_ELEMENTS.has(name) || name.startsWith('-webkit-');
    if (!isKnown) this.refuse(`unknown pseudo-element "::${name}"`);
    if (this.nesting > 0) this.refuse('a pseudo-element cannot stand here');
    if (name === 'slotted') this.parenthesized(() => this.compound());
    else if (isFunction) this.parenthesized(() => this.skipArgument() || this.refuse('expected an argument'));
    return { kind: 'pseudo-element' };
  }

  private parenthesized<Result>(read: () => Result): Result {
    if (++this.nesting > MAX_NESTING) exceeded(`parentheses more than ${MAX_NESTING} deep`);
    this.skipSpace();
    const result = read();
    this.close(')');
    this.nesting--;
    return result;
  }

  private functionalPseudoClass(name: string): syntax.SimpleSelector {
    switch (name) {
      case 'is':
      case 'where':
        return { kind: name, list: this.forgivingList() };
      case 'not':
        return { kind: name, list: this.list() };
      case 'has':
        return { kind: name, list: this.relativeList() };
      case 'host':
      case 'host-context':
        return { kind: name, compound: this.compound() };
      case 'dir':
      case 'state':
        return { kind: name, values: [this.name()] };
      case 'lang':
        return { kind: name, values: this.languageRanges() };
      default:
        return this.nth(NTH_NAME.exec(name) ?? this.refuse(`unknown pseudo-class ":${name}()"`));
    }
  }

  private relativeList(): syntax.SelectorList {
    if (this.isInsideHas) this.refuse(':has() cannot be nested');
    this.isInsideHas = true;
    const list = this.list(true);
    this.isInsideHas = false;
    return list;
  }

  private languageRanges(): string[] {
    const ranges: string[] = [];
    do {
      this.skipSpace();
      ranges.push(this.value());
      this.skipSpace();
    } while (this.accept(','));
    return ranges;
  }

  /** https://drafts.csswg.org/css-syntax/#anb-microsyntax */
  private nth([, last, siblings]: RegExpExecArray): syntax.NthSelector {
    const [, odd, even, sign, factor, operator = '', term = '0', alone] =
      this.match(AN_PLUS_B) ?? this.refuse('expected "odd", "even" or a form such as "2n+1"');
    const step = odd || even ? 2 : alone ? 0 : Number(sign + (factor || '1'));
    const offset = odd ? 1 : Number(alone ?? operator + term);
    const isFiltered = siblings === 'child' && this.skipSpace() && this.match(/of(?![\w-])/iy) !== null;
    const among = isFiltered ? this.list() : siblings === 'child' ? 'all' : 'type';
    return { kind: 'nth', step, offset, fromEnd: last !== undefined, among };
  }

  /** Moves to the next comma or closing parenthesis of this level. False if it was already there. */
  private skipArgument(): boolean {
    const start = this.position;
    const closers: string[] = [];
    for (let next = this.peek(); next !== ''; next = this.peek()) {
      if (closers.length === 0 && ',)'.includes(next)) break;
      if (this.string() !== null) continue;
      if (next === closers.at(-1)) closers.pop();
      else if ('([{'.includes(next)) closers.push(')]}'['([{'.indexOf(next)]);
      this.position += next === '\\' ? 2 : 1;
    }
    return this.position > start;
  }
}

function isPseudoElement(simple: syntax.SimpleSelector): boolean {
  return simple.kind === 'pseudo-element';
}

function exceeded(what: string): never {
  fail('NotSupportedError', `The selector has ${what}`);
}
