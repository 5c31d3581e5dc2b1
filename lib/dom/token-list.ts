import { attributeValue } from './attribute-list';
import { fail } from './dom-exception';
import { Element } from './element';
import { kItemSource } from './internals';
import { IndexedList, type ItemSource } from './lists/indexed-list';
import { withLiveProperties } from './lists/live-proxy';
import { setAttributeValue } from './mutation/attributes';
import { rareDataOf } from './rare-data';
import {
  asciiLowerCase,
  defineInterface,
  illegalConstructor,
  include,
  inheritDirectly,
  requireArguments,
  splitOnWhiteSpace,
  toDomString,
} from './web-idl';

/** A Set costs more than it saves on the few tokens that most lists have. */
const FEW = 8;

/** The set of tokens in an attribute. It is parsed again only when the attribute has changed. */
class Tokens implements ItemSource<string> {
  private text = '';
  private parsed: string[] = [];
  /** Whether the text is just the tokens with a space between them, so that more can be put after it. */
  private isSerialized = true;
  /** Made for a long list when it is first searched. */
  private lookup: Set<string> | null = null;

  constructor(
    private readonly element: Element,
    readonly attribute: string,
    readonly supported?: readonly string[],
  ) {}

  get value(): string {
    return attributeValue(this.element, this.attribute) ?? '';
  }

  set value(value: string) {
    setAttributeValue(this.element, this.attribute, value);
  }

  get length(): number {
    return this.read().length;
  }

  item(index: number): string | null {
    return this.read()[index] ?? null;
  }

  read(): readonly string[] {
    const text = this.value;
    if (text !== this.text) this.keep(withoutRepeats(splitOnWhiteSpace(text)), text === '');
    this.text = text;
    return this.parsed;
  }

  has(token: string): boolean {
    const tokens = this.read();
    return tokens.length > FEW ? (this.lookup ??= new Set(tokens)).has(token) : tokens.includes(token);
  }

  /** Costs only as much as what is added. */
  add(tokens: string[]): void {
    const added = withoutRepeats(tokens).filter((token) => !this.has(token));
    const present = this.read();
    if (!this.isSerialized || present.length <= FEW) return this.write(present.concat(added));
    for (const token of added) {
      this.parsed.push(token);
      this.lookup?.add(token);
      this.text += ` ${token}`;
    }
    this.value = this.text;
  }

  /** https://dom.spec.whatwg.org/#concept-dtl-update */
  write(tokens: string[]): void {
    if (tokens.length === 0 && attributeValue(this.element, this.attribute) === null) return;
    this.keep(tokens, true);
    this.value = this.text = tokens.join(' ');
  }

  private keep(tokens: string[], isSerialized: boolean): void {
    this.parsed = tokens;
    this.isSerialized = isSerialized;
    this.lookup = null;
  }
}

function withoutRepeats(tokens: string[]): string[] {
  return tokens.length > FEW
    ? [...new Set(tokens)]
    : tokens.filter((token, index) => tokens.indexOf(token) === index);
}

function checkNotEmpty(token: string): void {
  if (token === '') fail('SyntaxError', 'A token cannot be empty');
}

function checkToken(token: string): void {
  checkNotEmpty(token);
  if (/[ \t\n\f\r]/.test(token)) {
    fail('InvalidCharacterError', `The token ${JSON.stringify(token)} holds white space`);
  }
}

function toTokens(values: unknown[]): string[] {
  const tokens = values.map(toDomString);
  tokens.forEach(checkToken);
  return tokens;
}

/** https://dom.spec.whatwg.org/#interface-domtokenlist */
export class DOMTokenList extends IndexedList<string> {
  declare [kItemSource]: Tokens;
  declare forEach: (callback: (token: string, index: number, list: this) => void, thisArg?: unknown) => void;
  declare entries: () => IterableIterator<[number, string]>;
  declare keys: () => IterableIterator<number>;
  declare values: () => IterableIterator<string>;

  /** @internal */
  constructor(tokens: Tokens) {
    super();
    if (!(tokens instanceof Tokens)) illegalConstructor();
    this[kItemSource] = tokens;
  }

  get value(): string {
    return this[kItemSource].value;
  }

  set value(value: string) {
    this[kItemSource].value = toDomString(value);
  }

  contains(token: string): boolean {
    requireArguments(arguments.length, 1, 'contains');
    return this[kItemSource].has(toDomString(token));
  }

  add(...tokens: string[]): void {
    this[kItemSource].add(toTokens(tokens));
  }

  remove(...tokens: string[]): void {
    const removed = new Set(toTokens(tokens));
    const source = this[kItemSource];
    source.write(source.read().filter((token) => !removed.has(token)));
  }

  toggle(token: string, force: boolean | undefined = undefined): boolean {
    requireArguments(arguments.length, 1, 'toggle');
    const [toggled] = toTokens([token]);
    const source = this[kItemSource];
    const isPresent = source.has(toggled);
    const isWanted = force === undefined ? !isPresent : Boolean(force);
    if (isWanted && !isPresent) source.add([toggled]);
    else if (isPresent && !isWanted) source.write(source.read().filter((other) => other !== toggled));
    return isWanted;
  }

  replace(token: string, newToken: string): boolean {
    requireArguments(arguments.length, 2, 'replace');
    const pair = [toDomString(token), toDomString(newToken)];
    pair.forEach(checkNotEmpty);
    const [from, to] = toTokens(pair);
    const source = this[kItemSource];
    const present = source.read();
    if (!present.includes(from)) return false;
    source.write(withoutRepeats(present.map((other) => (other === from ? to : other))));
    return true;
  }

  supports(token: string): boolean {
    requireArguments(arguments.length, 1, 'supports');
    const { supported, attribute } = this[kItemSource];
    if (supported === undefined)
      throw new TypeError(`The attribute "${attribute}" has no set of known tokens`);
    return supported.includes(asciiLowerCase(toDomString(token)));
  }

  override toString(): string {
    return this[kItemSource].value;
  }
}

const { forEach, entries, keys, values } = Array.prototype;
Object.assign(DOMTokenList.prototype, { forEach, entries, keys, values });
inheritDirectly(DOMTokenList, null);
defineInterface(DOMTokenList, 'DOMTokenList');

declare module './rare-data' {
  interface RareData {
    classList?: DOMTokenList;
    tokenLists?: Record<string, DOMTokenList>;
  }
}

function createTokenList(element: Element, attribute: string, supported?: readonly string[]): DOMTokenList {
  return withLiveProperties(new DOMTokenList(new Tokens(element, attribute, supported)));
}

/** The one list that stands for an attribute of an element. */
export function tokenListOf(
  element: Element,
  attribute: string,
  supported?: readonly string[],
): DOMTokenList {
  const lists = (rareDataOf(element).tokenLists ??= {});
  return (lists[attribute] ??= createTokenList(element, attribute, supported));
}

export class ClassListMixin {
  get classList(): DOMTokenList {
    const element = this as unknown as Element;
    return (rareDataOf(element).classList ??= createTokenList(element, 'class'));
  }

  set classList(value: string | DOMTokenList) {
    this.classList.value = value as string;
  }
}

declare module './element' {
  interface Element extends ClassListMixin {}
}
include(Element, ClassListMixin);
