// `getComputedStyle`, without layout: lengths stay as they were written.
// https://drafts.csswg.org/cssom/#dom-window-getcomputedstyle
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import type { NodeImpl } from '../../dom/node';
import { flatParentOf } from '../../dom/shadow/slots';
import { isElement, isNode, parentOf, rootOf } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import { Cascade } from './cascade';
import { computeColor, normalizeColor } from './colors';
import type { Declaration } from './declaration-block';
import { initialValues, isInherited, userAgentValue } from './defaults';
import { isShorthand, joinValues, longhandsOf, splitValue } from './shorthands';
import { createStyle, type Declarations, type Style } from './style-declaration';
import { endOfComponent, tokenize, type Tokens, trim } from './syntax';
import { isColorProperty } from './value-kinds';
import { normalizeValue } from './values';

/** More `var()` than this in one look-up make it invalid, as a cycle does. */
const MAX_SUBSTITUTIONS = 256;

const fontWeights = new Map(Object.entries({ normal: '400', bold: '700' }));

class Lookup {
  private readonly cascade = new Cascade();
  private substitutions = 0;

  valueOf(element: Element, longhand: string): string {
    const value = this.specifiedValueOf(element, longhand) ?? initialValues.get(longhand) ?? '';
    if (longhand === 'font-weight') return fontWeights.get(value) ?? value;
    if (!isColorProperty(longhand) && longhand !== 'fill' && longhand !== 'stroke') return value;
    return value === 'currentcolor'
      ? this.valueOf(element, 'color')
      : computeColor(normalizeColor(value) ?? value);
  }

  /** Undefined for the initial value. */
  private specifiedValueOf(start: Element, property: string): string | undefined {
    let root = rootOf(start);
    for (let element = start; ;) {
      const value = this.cascadedValueOf(element, root, property);
      if (value === 'initial' || (value === 'unset' && !isInherited(property))) return undefined;
      const inherits =
        value === 'inherit' || value === 'unset' || (value === 'currentcolor' && property === 'color');
      if (!inherits) return value;
      const parent = flatParentOf(element);
      if (parent === null || !isElement(parent)) return undefined;
      if (parent !== parentOf(element)) root = rootOf(parent);
      element = parent;
    }
  }

  private cascadedValueOf(element: Element, root: NodeImpl, property: string): string {
    const winner = this.cascade.winner(element, root, property);
    if (winner === null || winner.value.startsWith('revert'))
      return userAgentValue(element, property) ?? 'unset';
    const { shorthand: declared = property, value } = { ...winner, ...winner.pending };
    if (!/\bvar\(/i.test(value)) return winner.value;
    const tokens = this.substitute(element, tokenize(value));
    const substituted = tokens && normalizeValue(declared, tokens);
    const values = substituted === null ? null : splitValue(declared, substituted);
    return values?.[longhandsOf(declared).indexOf(property)] ?? 'unset';
  }

  /** https://drafts.csswg.org/css-variables/#substitute-a-var */
  private substitute(element: Element, tokens: Tokens): Tokens | null {
    const pieces: Tokens[] = [];
    for (let index = 0; index < tokens.length; index++) {
      if (tokens[index].toLowerCase() !== 'var' || tokens[index + 1] !== '(') {
        pieces.push([tokens[index]]);
        continue;
      }
      if (++this.substitutions > MAX_SUBSTITUTIONS) return null;
      const end = endOfComponent(tokens, index + 1);
      const [name = '', ...rest] = trim(tokens.slice(index + 2, end));
      const [comma, ...fallback] = trim(rest);
      const value = this.specifiedValueOf(element, name);
      const piece =
        value !== undefined
          ? tokenize(value)
          : comma === ','
            ? this.substitute(element, trim(fallback))
            : null;
      if (piece === null) return null;
      pieces.push(piece);
      index = end;
    }
    return pieces.flat();
  }
}

/** Each read looks at the tree and the sheets as they then are. */
class ComputedDeclarations implements Declarations {
  constructor(private readonly element: Element) {}

  get(property: string): Declaration {
    const values = longhandsOf(property).map((longhand) => new Lookup().valueOf(this.element, longhand));
    return { value: isShorthand(property) ? joinValues(property, values) : values[0], important: false };
  }

  properties(): string[] {
    const declared = new Cascade().declaredFor(this.element, rootOf(this.element));
    const others = declared.filter(
      (property) => !initialValues.has(property) && this.get(property).value !== '',
    );
    return [...new Set([...initialValues.keys(), ...others])].sort();
  }

  toString(): string {
    return '';
  }
}

const noDeclarations: Declarations = { get: () => null, properties: () => [], toString: () => '' };

function refuseEdit(): never {
  fail('NoModificationAllowedError', 'A computed style is read-only');
}

/** The style of a pseudo-element is empty. */
export function getComputedStyle(element: Element, pseudoElement: string | null = null): Style {
  if (!isNode(element) || !isElement(element)) wrongType(element, 'an Element', 'getComputedStyle');
  const declarations = String(pseudoElement).startsWith(':')
    ? noDeclarations
    : new ComputedDeclarations(element);
  return createStyle({ parentRule: null, read: () => declarations, edit: refuseEdit, write: refuseEdit });
}
