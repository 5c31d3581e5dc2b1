// Turns a parsed selector into tokens for css-select. What it cannot do as a browser does goes in as our own test.
import type { Element } from '../../dom/element';
import { kHost } from '../../dom/internals';
import { isShadowRoot } from '../../dom/shadow/shadow-root';
import { parentOf } from '../../dom/tree';
import { Engine, type Token } from './engine';
import { attributeTest, classTest, idTest, typeTest } from './names-and-values';
import { directionTest, languageTest, parentElementOrHost, pseudoClassTest } from './pseudo-classes';
import type { Test } from './query';
import * as relations from './relations';
import type {
  Combinator,
  ComplexSelector,
  Compound,
  NthSelector,
  SelectorList,
  SimpleSelector,
} from './syntax';

const never: Test = () => false;

export function compileComplex(selector: ComplexSelector): Test {
  const engine = new Engine();
  return engine.compile(new Translator(engine).complex(selector));
}

export function anyOf(tests: readonly Test[]): Test {
  if (tests.length === 1) return tests[0];
  return (element) => {
    for (let i = 0; i < tests.length; i++) if (tests[i](element)) return true;
    return false;
  };
}

class Translator {
  constructor(private readonly engine: Engine) {}

  complex(selector: ComplexSelector): Token[] {
    const { engine } = this;
    let tokens: Token[] = [];
    for (const [index, { combinator, compound }] of selector.entries()) {
      if (index === 1 && selector[0].compound.every(isHostSelector)) {
        tokens = [engine.tokenFor(this.underHost(selector[0].compound, combinator))];
      } else if (index > 0 && (combinator === '>' || combinator === '+')) {
        tokens.push({ type: combinator === '>' ? 'child' : 'adjacent' });
      } else if (index > 0) {
        const move = combinator === ' ' ? relations.parentElement : relations.previousElement;
        tokens = [engine.tokenFor(relations.someAlong(move, engine.compile(tokens)))];
      }
      tokens.push(...this.compound(compound));
    }
    return tokens;
  }

  /** css-select tries the last of equal tokens first, so they go in backwards. */
  private compound(compound: Compound): Token[] {
    return compound.toReversed().map((simple) => {
      const translated = this.simple(simple);
      return typeof translated === 'function' ? this.engine.tokenFor(translated) : translated;
    });
  }

  private simple(simple: SimpleSelector): Token | Test {
    switch (simple.kind) {
      case 'type':
        return typeTest(simple.namespace, simple.name);
      case 'id':
        return idTest(simple.name);
      case 'class':
        return classTest(simple.name);
      case 'attribute':
        return attributeTest(simple);
      case 'pseudo-class':
        return pseudoClassTest(simple.name);
      case 'state':
        return pseudoClassTest('state()', simple.values[0]);
      case 'lang':
        return languageTest(simple.values);
      case 'dir':
        return directionTest(simple.values[0]);
      case 'nth':
        return nthTest(simple);
      case 'has':
        return anyOf(simple.list.map((selector) => this.relative(selector)));
      case 'is':
      case 'where':
        return this.logical('is', simple.list);
      case 'not':
        return this.logical('not', simple.list);
      default:
        return never;
    }
  }

  private logical(name: 'is' | 'not', list: SelectorList): Token {
    return { type: 'pseudo', name, data: list.map((selector) => this.complex(selector)) };
  }

  private relative(selector: ComplexSelector): Test {
    const { engine } = this;
    return selector.reduceRight<Test | null>((rest, { combinator, compound }) => {
      const tokens = [...(rest === null ? [] : [engine.tokenFor(rest)]), ...this.compound(compound)];
      return relations.someAfter(combinator, engine.compile(tokens));
    }, null)!;
  }

  /** Seen from its shadow tree, a host is the parent of the top elements, and matches only `:host`. */
  private underHost(compound: readonly HostSelector[], combinator: Combinator): Test {
    const hostTests = compound.map(({ kind, compound: argument }): Test => {
      const test = this.engine.compile(this.compound(argument));
      return kind === 'host' ? test : anyOf([test, relations.someAlong(parentElementOrHost, test)]);
    });
    const isTop = (element: Element): boolean => {
      const parent = parentOf(element);
      return parent !== null && isShadowRoot(parent) && hostTests.every((test) => test(parent[kHost]!));
    };
    if (combinator === ' ') return anyOf([isTop, relations.someAlong(relations.parentElement, isTop)]);
    return combinator === '>' ? isTop : never;
  }
}

type HostSelector = Extract<SimpleSelector, { compound: Compound }>;

function isHostSelector(simple: SimpleSelector): simple is HostSelector {
  return simple.kind === 'host' || simple.kind === 'host-context';
}

function nthTest({ step, offset, fromEnd, among }: NthSelector): Test {
  const positionOf = relations.positionAmong(groupingOf(among), fromEnd);
  return (element) => {
    const position = positionOf(element);
    if (position === 0 || step === 0) return position > 0 && position === offset;
    return (position - offset) % step === 0 && (position - offset) / step >= 0;
  };
}

function groupingOf(among: NthSelector['among']): relations.GroupOf {
  if (among === 'all') return () => true;
  if (among === 'type') return relations.typeOfElement;
  const counts = anyOf(among.map(compileComplex));
  return (element) => counts(element) || null;
}
