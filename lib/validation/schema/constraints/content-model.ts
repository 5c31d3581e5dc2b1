import { type Alphabet, findAmbiguity } from '../../automaton/ambiguity';
import { declarationsOf, type SchemaModel, type Term, type TypeDefinition } from '../components/complex-type';
import type { Wildcard } from '../components/wildcard';
import { describeTerm, type Fault } from './fault';

const ELEMENT_NAMES: Alphabet<Term, string> = {
  inputsOf: (term) => (term.kind === 'wildcard' ? null : declarationsOf(term).map(({ key }) => key)),
  wildcardsOverlap: (a, b) => (a as Wildcard).overlaps(b as Wildcard),
};

/** https://www.w3.org/TR/xmlschema-1/#cos-element-consistent and #cos-nonambig */
export function findModelFault(model: SchemaModel): Fault | null {
  const types = new Map<string, TypeDefinition>();
  for (const { key, name, type } of model.terms.flatMap(declarationsOf)) {
    if ((types.get(key) ?? type) !== type) {
      return {
        code: 'cos-element-consistent',
        message: `The content has two elements "${name}" whose types differ`,
      };
    }
    types.set(key, type);
  }

  const rivals = findAmbiguity(model, ELEMENT_NAMES);
  if (rivals === null) return null;
  const [first, second] = rivals.map(describeTerm);
  const choices = first === second ? `${first} in two places` : `both ${first} and ${second}`;
  return {
    code: 'cos-nonambig',
    message: `The content is ambiguous (unique particle attribution): one child could match ${choices}`,
  };
}
