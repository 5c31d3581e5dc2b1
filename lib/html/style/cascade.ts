// Finds the declaration that wins for one property of one element. https://drafts.csswg.org/css-cascade/#cascade-sort
import { attributeValue } from '../../dom/attribute-list';
import { DOMException } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import type { NodeImpl } from '../../dom/node';
import { shadowRootOf } from '../../dom/shadow/shadow-root';
import { compileSelector } from '../../query/selectors';
import type { Declaration } from './declaration-block';
import { inlineDeclarationsOf } from './inline-style';
import { matchesMedia } from './media';
import * as cssom from './rules';
import { sheetsOf } from './sheets';
import { longhandsOf } from './shorthands';

interface IndexedRule {
  readonly rule: cssom.CSSStyleRule;
  readonly isLayered: boolean;
  selectors?: ReturnType<typeof compileSelector>;
}

/** A sheet's rules under each longhand that they set, so that a look-up matches only the rules that could count. */
export type RuleIndex = Map<string, IndexedRule[]>;

function addRules(index: RuleIndex, rules: readonly cssom.CSSRule[], isLayered: boolean): RuleIndex {
  for (const rule of rules) {
    if (rule instanceof cssom.CSSStyleRule) {
      const indexed = { rule, isLayered };
      for (const property of new Set(rule[cssom.kDeclarations].properties().flatMap(longhandsOf))) {
        if (!index.get(property)?.push(indexed)) index.set(property, [indexed]);
      }
    } else if (rule instanceof cssom.CSSGroupingRule && holds(rule)) {
      addRules(index, rule[cssom.kChildRules].items, isLayered || rule[cssom.kKeyword] === 'layer');
    }
  }
  return index;
}

/** Every feature counts as supported, and no container has a size. */
function holds(rule: cssom.CSSGroupingRule): boolean {
  if (rule instanceof cssom.CSSMediaRule) return matchesMedia(rule.conditionText);
  return rule[cssom.kKeyword] !== 'container' && !/^not\b/i.test(rule.conditionText);
}

function indexesOf(root: NodeImpl): RuleIndex[] {
  return sheetsOf(root)
    .filter((sheet) => !sheet.disabled && matchesMedia(attributeValue(sheet.ownerNode!, 'media') ?? ''))
    .map((sheet) => (sheet[cssom.kRuleIndex] ??= addRules(new Map(), sheet[cssom.kChildRules].items, false)));
}

/** A rule whose selector is not valid is ignored. */
function selectorsOf(indexed: IndexedRule): ReturnType<typeof compileSelector> {
  try {
    return (indexed.selectors ??= compileSelector(indexed.rule.selectorText));
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    return (indexed.selectors = []);
  }
}

/** Where a declaration comes from. Importance turns this order round, except that `style` stays on top. */
const HOST_RULE = 1;
const LAYER = 2;
const SHEET = 3;
const INLINE = 4;
const BEYOND_SPECIFICITY = 2 ** 40;

function weightOf({ important }: Declaration, origin: number, specificity: number): number {
  const rank = !important ? origin : origin === INLINE ? 2 * INLINE : 2 * INLINE - origin;
  return rank * BEYOND_SPECIFICITY + specificity;
}

/** Serves one look-up, during which the trees do not change. */
export class Cascade {
  private readonly indexesByRoot = new Map<NodeImpl, RuleIndex[]>();

  /** `root` is that of the element's tree. */
  winner(element: Element, root: NodeImpl, longhand: string): Declaration | null {
    let [best, bestWeight]: [Declaration | null, number] = [null, 0];
    const offer = (declaration: Declaration | null | undefined, origin: number, specificity = 0): void => {
      const weight = declaration ? weightOf(declaration, origin, specificity) : -1;
      if (weight >= bestWeight) [best, bestWeight] = [declaration!, weight];
    };
    for (const indexed of this.rulesFor(root, longhand)) {
      for (const { matches, specificity } of selectorsOf(indexed)) {
        if (!matches(element)) continue;
        offer(
          indexed.rule[cssom.kDeclarations].get(longhand),
          indexed.isLayered ? LAYER : SHEET,
          specificity,
        );
      }
    }
    for (const { rule } of this.rulesFor(shadowRootOf(element), longhand)) {
      if (matchesHost(element, rule.selectorText)) offer(rule[cssom.kDeclarations].get(longhand), HOST_RULE);
    }
    offer(inlineDeclarationsOf(element)?.get(longhand), INLINE);
    return best;
  }

  /** The longhands that any rule or the `style` attribute may set on an element. */
  declaredFor(element: Element, root: NodeImpl): string[] {
    const inline = inlineDeclarationsOf(element)?.properties().flatMap(longhandsOf) ?? [];
    return [...inline, ...this.indexes(root).flatMap((index) => [...index.keys()])];
  }

  private rulesFor(root: NodeImpl | null, longhand: string): IndexedRule[] {
    return root === null ? [] : this.indexes(root).flatMap((index) => index.get(longhand) ?? []);
  }

  private indexes(root: NodeImpl): RuleIndex[] {
    const { indexesByRoot } = this;
    return indexesByRoot.get(root) ?? indexesByRoot.set(root, indexesOf(root)).get(root)!;
  }
}

function matchesHost(host: Element, selectorText: string): boolean {
  return selectorText.split(',').some((selector) => {
    const [isHost, condition = '*'] = /^ ?:host(?:\((.*)\))? ?$/.exec(selector) ?? [];
    try {
      return isHost !== undefined && host.matches(condition);
    } catch {
      return false;
    }
  });
}
