// A parsed selector. https://drafts.csswg.org/selectors/#structure

export type Combinator = ' ' | '>' | '+' | '~';

/** No prefix can be declared, so a name is in any namespace or in none. */
export type NamespaceTest = 'any' | 'none';

export type Operator = '=' | '~=' | '|=' | '^=' | '$=' | '*=';

export interface AttributeSelector {
  readonly kind: 'attribute';
  readonly namespace: NamespaceTest;
  readonly name: string;
  /** Null tests for presence. */
  readonly operator: Operator | null;
  readonly value: string;
  readonly modifier: 'i' | 's' | null;
}

export interface NthSelector {
  readonly kind: 'nth';
  readonly step: number;
  readonly offset: number;
  readonly fromEnd: boolean;
  /** The siblings that count. */
  readonly among: 'all' | 'type' | SelectorList;
}

export type SimpleSelector =
  /** A null name is the universal selector. */
  | { readonly kind: 'type'; readonly namespace: NamespaceTest; readonly name: string | null }
  | { readonly kind: 'id' | 'class' | 'pseudo-class'; readonly name: string }
  | { readonly kind: 'lang' | 'dir' | 'state'; readonly values: readonly string[] }
  | { readonly kind: 'is' | 'where' | 'not' | 'has'; readonly list: SelectorList }
  | { readonly kind: 'host' | 'host-context'; readonly compound: Compound }
  | { readonly kind: 'pseudo-element' }
  | AttributeSelector
  | NthSelector;

export type Compound = readonly SimpleSelector[];

export interface Step {
  /** What joins it to the step before. The first step has a use for it only inside `:has()`. */
  readonly combinator: Combinator;
  readonly compound: Compound;
}

export type ComplexSelector = readonly Step[];

export type SelectorList = readonly ComplexSelector[];
