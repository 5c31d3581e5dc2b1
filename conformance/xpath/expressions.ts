// Random expressions over a document's own names and values. They keep clear of the four places where libxml2
// departs from the Recommendation or the Recommendation leaves a choice, which test/query/xpath covers instead:
// - From an attribute, libxml2's following axis leaves out the element's descendants (sections 2.2 and 5).
// - The order of namespace nodes is the implementation's (section 5), so they are only counted.
// - libxml2 writes numbers with 15 digits, or with an exponent (section 4.2), so only counts become strings.
// - libxml2 reads "1e3" and "-" as numbers (section 4.4), so a document with such a value is not used.
import fc from 'fast-check';
import { axes } from '../../lib/query/xpath/syntax/expression';

export interface Vocabulary {
  readonly elements: readonly string[];
  readonly attributes: readonly string[];
  readonly values: readonly string[];
}

type Text = fc.Arbitrary<string>;

/** A template whose holes are filled at random. */
function form(parts: TemplateStringsArray, ...holes: Text[]): Text {
  return fc.tuple(...holes).map((fillings) => String.raw(parts, ...fillings));
}

/** The first choice must not recurse: it is the one taken at the greatest depth. */
const choice = (...choices: Text[]): Text => fc.oneof({ maxDepth: 4, depthIdentifier: 'xpath' }, ...choices);
const anyOf = (texts: readonly string[]): Text => fc.constantFrom(...texts);

export function expressionsOver({ elements, attributes, values }: Vocabulary): Text {
  const test = fc.oneof(anyOf(elements), anyOf(['*', '*', 'node()', 'node()', 'text()', 'comment()']));
  const axis = fc.oneof(
    anyOf(['']),
    form`${anyOf(axes.filter((it) => it !== 'attribute' && it !== 'namespace'))}::`,
  );
  const attribute = form`@${anyOf(['*', ...attributes])}`;
  const comparison = anyOf(['=', '=', '!=', '<', '<=', '>', '>=']);
  const place = anyOf(['1', '1', '2', 'last()', 'last() - 1', 'position() < 3', 'position() mod 2 = 0']);

  const { top } = fc.letrec<Record<string, string>>((tie) => {
    const [step, path, nodes, boolean, number, string] = [
      'step',
      'path',
      'nodes',
      'boolean',
      'number',
      'string',
    ].map((name) => tie(name) as Text);
    const predicate = choice(place, boolean, nodes);
    const scalar = choice(string, number, boolean);
    return {
      step: choice(
        form`${axis}${test}`,
        form`${axis}${test}[${place}]`,
        form`${axis}${test}[${predicate}]`,
        form`${axis}${test}[${predicate}][${predicate}]`,
        form`${attribute}/..`,
      ),
      path: choice(
        form`${axis}${test}`,
        step,
        form`${path}/${step}`,
        form`${path}//${step}`,
        form`(${path} | ${path})`,
        form`(${path})[${predicate}]`,
      ),
      nodes: choice(
        attribute,
        path,
        anyOf(['.', '..']),
        form`${path}/${attribute}`,
        form`/*/${step}`,
        form`(${nodes} | ${nodes})`,
      ),
      boolean: choice(
        form`${attribute} ${comparison} ${anyOf(['1', "''"])}`,
        form`not(${nodes})`,
        form`(${boolean} ${anyOf(['and', 'or'])} ${boolean})`,
        form`(${nodes} ${comparison} ${choice(scalar, nodes)})`,
        form`(${scalar} ${comparison} ${choice(scalar, nodes)})`,
        form`${anyOf(['contains', 'starts-with'])}(${string}, ${string})`,
        form`lang(${anyOf(["'en'", "'DE'", "'pt'"])})`,
      ),
      number: choice(
        anyOf(['0', '1', '2', '2.5', '-1', '.5']),
        form`${anyOf(['count', 'sum', 'number'])}(${nodes})`,
        form`count(${path}/namespace::*)`,
        form`string-length(${string})`,
        form`(${number} ${anyOf(['+', '-', '*', 'div', 'mod'])} ${number})`,
        form`${anyOf(['floor', 'ceiling', 'round', '-'])}(${number})`,
      ),
      string: choice(
        anyOf(['', 'a', ' ', ...values].map((value) => `'${value}'`)),
        form`${anyOf(['string', 'name', 'local-name', 'namespace-uri', 'normalize-space'])}(${nodes})`,
        form`${anyOf(['substring-before', 'substring-after'])}(${string}, ${string})`,
        form`concat(${string}, ' of ', count(${nodes}))`,
        form`substring(${string}, ${number}, ${number})`,
        form`translate(${string}, 'abc ', 'AB')`,
      ),
      top: fc.oneof(
        form`//${step}`,
        form`//${step}/${step}`,
        form`${path}//${step}`,
        form`//*[${boolean}]`,
        form`//*[${path}]/${attribute}`,
        scalar,
      ),
    };
  });
  return top;
}
