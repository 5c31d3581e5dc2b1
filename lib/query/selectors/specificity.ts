// https://drafts.csswg.org/selectors/#specificity-rules
import type { ComplexSelector, Compound, SelectorList, SimpleSelector } from './syntax';

// A selector has too few parts for one count to spill into the next.
const TYPE = 1;
const CLASS = 2 ** 10;
const ID = 2 ** 20;

/** The three counts as one number, which compares as they do. */
export function specificityOf(selector: ComplexSelector): number {
  return selector.reduce((sum, { compound }) => sum + ofCompound(compound), 0);
}

function ofCompound(compound: Compound): number {
  return compound.reduce((sum, simple) => sum + ofSimple(simple), 0);
}

function highestOf(list: SelectorList): number {
  return Math.max(0, ...list.map(specificityOf));
}

function ofSimple(simple: SimpleSelector): number {
  switch (simple.kind) {
    case 'id':
      return ID;
    case 'type':
      return simple.name === null ? 0 : TYPE;
    case 'pseudo-element':
      return TYPE;
    case 'where':
      return 0;
    case 'is':
    case 'not':
    case 'has':
      return highestOf(simple.list);
    case 'nth':
      return CLASS + (typeof simple.among === 'string' ? 0 : highestOf(simple.among));
    case 'host':
    case 'host-context':
      return CLASS + ofCompound(simple.compound);
    default:
      return CLASS;
  }
}
