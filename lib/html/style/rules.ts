// Style sheets and their rules. https://drafts.csswg.org/cssom/#css-style-sheets
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kItemSource } from '../../dom/internals';
import { IndexedList, type ItemSource } from '../../dom/lists/indexed-list';
import { withLiveProperties } from '../../dom/lists/live-proxy';
import {
  defineInterface,
  illegalConstructor,
  inheritDirectly,
  requireArguments,
  toDomString,
  toUnsignedLong,
} from '../../dom/web-idl';
import type { RuleIndex } from './cascade';
import { DeclarationBlock } from './declaration-block';
import { createStyle, type Style } from './style-declaration';
import { parseStatements, type Statement, tokenize, type Tokens } from './syntax';

/** Rules inside more at-rules than this are dropped. */
const MAX_RULE_DEPTH = 32;

export const kChildRules = Symbol('childRules');
export const kDeclarations = Symbol('declarations');
export const kSheetOwner = Symbol('sheetOwner');
export const kKeyword = Symbol('keyword');
const kPrelude = Symbol('prelude');
const kContainer = Symbol('container');
const kStyle = Symbol('style');
const kBlock = Symbol('block');

/** The cascade keeps an index on a sheet, until a rule is edited. */
export const kRuleIndex = Symbol('ruleIndex');

function noteEdit(edited: CSSStyleSheet | CSSRule): void {
  const sheet = edited instanceof CSSRule ? edited.parentStyleSheet : edited;
  if (sheet !== null) sheet[kRuleIndex] = null;
}

const ruleTypes = {
  STYLE_RULE: 1,
  IMPORT_RULE: 3,
  MEDIA_RULE: 4,
  FONT_FACE_RULE: 5,
  PAGE_RULE: 6,
  KEYFRAMES_RULE: 7,
  NAMESPACE_RULE: 10,
  SUPPORTS_RULE: 12,
};

/** https://drafts.csswg.org/cssom/#the-cssrule-interface. An at-rule that has no class here is kept as text. */
export class CSSRule {
  [kPrelude]: string;
  [kContainer]: CSSStyleSheet | CSSRule | null = null;
  readonly [kBlock]: Tokens | null;

  /** @internal */
  constructor({ prelude, block }: Statement) {
    this[kPrelude] = prelude.join('');
    this[kBlock] = new.target === CSSRule ? block : null;
  }

  get [kKeyword](): string {
    return /^@([\w-]*)/.exec(this[kPrelude])?.[1].toLowerCase() ?? 'style';
  }

  get type(): number {
    return (
      (ruleTypes as Record<string, number>)[`${this[kKeyword].toUpperCase().replace('-', '_')}_RULE`] ?? 0
    );
  }

  get cssText(): string {
    const prelude = this[kPrelude];
    if (this instanceof CSSGroupingRule) {
      return `${prelude} {\n${this[kChildRules].items.map((rule) => `  ${rule.cssText}\n`).join('')}}`;
    }
    const content =
      this instanceof CSSStyleRule ? this[kDeclarations].toString() : this[kBlock]?.join('').trim();
    return content === undefined ? `${prelude};` : `${prelude} { ${content && `${content} `}}`;
  }

  get parentRule(): CSSRule | null {
    return this[kContainer] instanceof CSSRule ? this[kContainer] : null;
  }

  get parentStyleSheet(): CSSStyleSheet | null {
    const container = this[kContainer];
    return container instanceof CSSRule ? container.parentStyleSheet : container;
  }
}
defineInterface(CSSRule, 'CSSRule', ruleTypes);

/** https://drafts.csswg.org/cssom/#the-cssstylerule-interface */
export class CSSStyleRule extends CSSRule {
  [kDeclarations]: DeclarationBlock;
  [kStyle]: Style | null = null;

  /** @internal */
  constructor(statement: Statement) {
    super(statement);
    this[kDeclarations] = DeclarationBlock.parse(statement.block!);
  }

  get selectorText(): string {
    return this[kPrelude];
  }

  set selectorText(text: string) {
    this[kPrelude] = toDomString(text);
    noteEdit(this);
  }

  get style(): Style {
    const read = (): DeclarationBlock => this[kDeclarations];
    const write = (block: DeclarationBlock): void => {
      this[kDeclarations] = block;
      noteEdit(this);
    };
    return (this[kStyle] ??= createStyle({ parentRule: this, read, edit: read, write }));
  }

  set style(text: string | Style) {
    this.style.cssText = text as string;
  }
}
defineInterface(CSSStyleRule, 'CSSStyleRule');

/** https://drafts.csswg.org/cssom/#the-cssgroupingrule-interface */
export class CSSGroupingRule extends CSSRule {
  readonly [kChildRules]: ChildRules;

  /** @internal */
  constructor(statement: Statement, depth: number) {
    super(statement);
    this[kChildRules] = new ChildRules(this, depth + 1);
    this[kChildRules].replace(statement.block!);
  }

  get cssRules(): CSSRuleList {
    return this[kChildRules].list;
  }

  get conditionText(): string {
    return this[kPrelude].replace(/^@[\w-]+ ?/, '');
  }

  insertRule(rule: string, index = 0): number {
    return this[kChildRules].insert(toDomString(rule), toUnsignedLong(index));
  }

  deleteRule(index: number): void {
    this[kChildRules].delete(toUnsignedLong(index));
  }
}
defineInterface(CSSGroupingRule, 'CSSGroupingRule');

/** https://drafts.csswg.org/css-conditional-3/#the-cssmediarule-interface */
export class CSSMediaRule extends CSSGroupingRule {
  get media(): { readonly mediaText: string } {
    return { mediaText: this.conditionText };
  }
}
defineInterface(CSSMediaRule, 'CSSMediaRule');

/** https://drafts.csswg.org/cssom/#the-cssrulelist-interface */
export class CSSRuleList extends IndexedList<CSSRule> {
  /** @internal */
  constructor(source: ItemSource<CSSRule>) {
    super();
    this[kItemSource] = source ?? illegalConstructor();
  }
}
inheritDirectly(CSSRuleList, null);
defineInterface(CSSRuleList, 'CSSRuleList');

/** The rules directly inside a sheet or an at-rule. */
class ChildRules implements ItemSource<CSSRule> {
  items: CSSRule[] = [];
  readonly list = withLiveProperties(new CSSRuleList(this));

  constructor(
    private readonly container: CSSStyleSheet | CSSRule,
    private readonly depth: number,
  ) {}

  get length(): number {
    return this.items.length;
  }

  item(index: number): CSSRule | null {
    return this.items[index] ?? null;
  }

  replace(tokens: Tokens): void {
    this.items = this.parse(tokens);
    noteEdit(this.container);
  }

  insert(text: string, index: number): number {
    this.checkIndex(index, this.length);
    const rules = this.parse(tokenize(text));
    if (rules.length !== 1) fail('SyntaxError', `${JSON.stringify(text)} is not one CSS rule`);
    this.items.splice(index, 0, rules[0]);
    noteEdit(this.container);
    return index;
  }

  delete(index: number): void {
    this.checkIndex(index, this.length - 1);
    this.items.splice(index, 1)[0][kContainer] = null;
    noteEdit(this.container);
  }

  private checkIndex(index: number, last: number): void {
    if (index > last) fail('IndexSizeError', `The index ${index} is beyond the ${this.length} rules`);
  }

  private parse(tokens: Tokens): CSSRule[] {
    if (this.depth > MAX_RULE_DEPTH) return [];
    const rules = parseStatements(tokens).flatMap((statement) => createRule(statement, this.depth) ?? []);
    for (const rule of rules) rule[kContainer] = this.container;
    return rules;
  }
}

function createRule(statement: Statement, depth: number): CSSRule | null {
  const keyword = statement.prelude[0]?.toLowerCase();
  if (keyword === undefined) return null;
  if (!keyword.startsWith('@')) return statement.block && new CSSStyleRule(statement);
  if (statement.block === null || !/^@(?:media|supports|layer|container)$/.test(keyword))
    return new CSSRule(statement);
  return new (keyword === '@media' ? CSSMediaRule : CSSGroupingRule)(statement, depth);
}

/** https://drafts.csswg.org/cssom/#the-cssstylesheet-interface */
export class CSSStyleSheet {
  readonly [kChildRules] = new ChildRules(this, 0);
  [kSheetOwner]: Element | null = null;
  [kRuleIndex]: RuleIndex | null = null;
  disabled = false;

  get type(): string {
    return 'text/css';
  }

  get href(): null {
    return null;
  }

  get ownerNode(): Element | null {
    return this[kSheetOwner];
  }

  get cssRules(): CSSRuleList {
    return this[kChildRules].list;
  }

  get rules(): CSSRuleList {
    return this[kChildRules].list;
  }

  insertRule(rule: string, index = 0): number {
    requireArguments(arguments.length, 1, 'insertRule');
    return this[kChildRules].insert(toDomString(rule), toUnsignedLong(index));
  }

  deleteRule(index: number): void {
    requireArguments(arguments.length, 1, 'deleteRule');
    this[kChildRules].delete(toUnsignedLong(index));
  }

  replaceSync(text: string): void {
    if (this[kSheetOwner] !== null) fail('NotAllowedError', 'The sheet of a style element follows its text');
    this[kChildRules].replace(tokenize(toDomString(text)));
  }

  async replace(text: string): Promise<this> {
    this.replaceSync(text);
    return this;
  }
}
defineInterface(CSSStyleSheet, 'CSSStyleSheet');
