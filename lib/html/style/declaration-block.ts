// https://drafts.csswg.org/cssom/#css-declaration-blocks
import { asciiLowerCase } from '../../dom/web-idl';
import { isShorthand, joinValues, longhandsOf, shorthandsOf, splitValue } from './shorthands';
import { parseStatements, type Tokens, trim } from './syntax';
import { isCustomProperty } from './value-kinds';
import { normalizeValue } from './values';

export interface Declaration {
  readonly value: string;
  readonly important: boolean;
  /** For a longhand whose value is still to be taken from this shorthand, once its `var()` are replaced. */
  readonly pending?: { readonly shorthand: string; readonly value: string };
}

/** Null for what cannot be the name of a property. */
export function toPropertyName(name: string): string | null {
  if (!/^(?:-?[a-z_]|--(?=.))[\w\x80-\uffff-]*$/i.test(name)) return null;
  return isCustomProperty(name) ? name : asciiLowerCase(name);
}

/**
 * Declarations in the order that decides between them. A browser stores longhands only. Here a shorthand stays as
 * it was written, so that one which we cannot take apart still reaches the page intact.
 */
export class DeclarationBlock {
  private readonly declarations = new Map<string, Declaration>();
  /** As last written. It grows with each new property, and is null after any other change. */
  private text: string | null = '';

  static parse(tokens: Tokens): DeclarationBlock {
    const parsed = new DeclarationBlock();
    for (const { prelude, block } of parseStatements(tokens)) {
      const property = block === null ? toPropertyName(prelude[0]) : null;
      const [colon, ...rest] = trim(prelude.slice(1));
      if (property === null || colon !== ':') continue;
      const bang = rest.lastIndexOf('!');
      const important = bang >= 0 && /^ ?important$/i.test(rest.slice(bang + 1).join(''));
      const value = normalizeValue(property, important ? rest.slice(0, bang) : rest);
      if (value !== null) parsed.append(property, { value, important });
    }
    return parsed;
  }

  get size(): number {
    return this.declarations.size;
  }

  properties(): string[] {
    return [...this.declarations.keys()];
  }

  get(property: string): Declaration | null {
    if (!isShorthand(property)) return this.share(property);
    const longhands = longhandsOf(property);
    if (longhands.every((longhand) => this.deciderOf(longhand) === property)) {
      return this.declarations.get(property)!;
    }
    const shares = longhands.map((longhand) => this.share(longhand));
    const important = shares[0]?.important ?? false;
    const values = shares.map((share) => (share?.important === important ? share.value : ''));
    const value = joinValues(property, values);
    return value === '' ? null : { value, important };
  }

  set(property: string, declaration: Declaration): void {
    const { declarations } = this;
    const rivals = this.rivalsOf(property);
    const isNew = rivals.length === 0 && !declarations.has(property);
    this.text = isNew && this.text !== null ? withDeclaration(this.text, property, declaration) : null;
    if (rivals.length === 1 && this.mergeInto(rivals[0], property, declaration)) return;
    for (const rival of rivals) {
      if (covers(property, rival)) declarations.delete(rival);
      else if (declarations.get(rival)!.important) this.withdraw(rival, property);
      else declarations.delete(property);
    }
    declarations.set(property, declaration);
  }

  /** False if that has changed nothing. */
  remove(property: string): boolean {
    const rivals = this.rivalsOf(property);
    if (rivals.length === 0 && !this.declarations.has(property)) return false;
    const before = this.toString();
    for (const rival of rivals) this.withdraw(rival, property);
    this.declarations.delete(property);
    this.text = null;
    return this.toString() !== before;
  }

  toString(): string {
    if (this.text === null) {
      this.text = '';
      for (const [property, declaration] of this.declarations) {
        this.text = withDeclaration(this.text, property, declaration);
      }
    }
    return this.text;
  }

  /** As a later declaration in the same text, which does not override an important one. */
  private append(property: string, declaration: Declaration): void {
    const outranks = (other: string): boolean =>
      !declaration.important && !!this.declarations.get(other)?.important;
    if (outranks(property)) return;
    this.text = null;
    this.declarations.delete(property);
    if (this.rivalsOf(property).some(outranks)) this.declarations.set(property, declaration);
    else this.set(property, declaration);
  }

  /** The other declared properties that set any of the same longhands. */
  private rivalsOf(property: string): string[] {
    const rivals: string[] = [];
    for (const longhand of longhandsOf(property)) {
      for (const other of [longhand, ...shorthandsOf(longhand)]) {
        if (other !== property && this.declarations.has(other) && !rivals.includes(other)) rivals.push(other);
      }
    }
    return rivals;
  }

  /** The declared property that has the last word on a longhand. */
  private deciderOf(longhand: string): string | null {
    const { declarations } = this;
    const candidates = [longhand, ...shorthandsOf(longhand)].filter((property) => declarations.has(property));
    if (candidates.length < 2) return candidates[0] ?? null;
    const ordered = this.properties().filter((property) => candidates.includes(property));
    return ordered.findLast((property) => declarations.get(property)!.important) ?? ordered.at(-1)!;
  }

  private share(longhand: string): Declaration | null {
    const decider = this.deciderOf(longhand);
    if (decider === null) return null;
    const { value, important } = this.declarations.get(decider)!;
    const share = splitValue(decider, value)?.[longhandsOf(decider).indexOf(longhand)];
    return share === undefined
      ? { value: '', important, pending: { shorthand: decider, value } }
      : { value: share, important };
  }

  /** Rewrites a shorthand so that it gives a longhand a new value. False if it cannot. */
  private mergeInto(shorthand: string, longhand: string, { value, important }: Declaration): boolean {
    const old = this.declarations.get(shorthand)!;
    const index = longhandsOf(shorthand).indexOf(longhand);
    if (index < 0 || old.important !== important || this.declarations.has(longhand) || /[ (]/.test(value))
      return false;
    const values = splitValue(shorthand, old.value);
    const merged = values === null ? '' : joinValues(shorthand, values.with(index, value));
    if (merged !== '') this.declarations.set(shorthand, { value: merged, important });
    return merged !== '';
  }

  /** Replaces a declaration with those of its longhands that are not `property`'s, where it can be taken apart. */
  private withdraw(rival: string, property: string): void {
    const { value, important } = this.declarations.get(rival)!;
    const values = covers(property, rival) ? [] : splitValue(rival, value);
    if (values === null) return;
    const longhands = longhandsOf(rival);
    for (const [index, share] of values.entries()) {
      const longhand = longhands[index];
      if (covers(property, longhand) || this.deciderOf(longhand) !== rival) continue;
      this.declarations.delete(longhand);
      this.declarations.set(longhand, { value: share, important });
    }
    this.declarations.delete(rival);
  }
}

function withDeclaration(text: string, property: string, { value, important }: Declaration): string {
  return `${text}${text && ' '}${property}: ${value}${important ? ' !important' : ''};`;
}

function covers(property: string, other: string): boolean {
  return longhandsOf(other).every((longhand) => longhandsOf(property).includes(longhand));
}
