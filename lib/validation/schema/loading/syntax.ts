// The schema for schemas, as a table. https://www.w3.org/TR/xmlschema-1/#normative-schemaSchema
import { ContentModel } from '../../automaton/content-model';
import type { Particle } from '../../automaton/particle';
import { builtInType, listOf, unionOf } from '../../datatypes/built-in-types';
import { FACET_NAMES } from '../../datatypes/facets';
import { SimpleType } from '../../datatypes/simple-type';
import { Value } from '../../datatypes/value';
import { WHITE_SPACE_MODES } from '../../datatypes/white-space';
import { PROCESS_MODES } from '../components/wildcard';

/** What an element may have and hold in one context. */
export interface SyntaxRule {
  readonly attributes: ReadonlyMap<string, SimpleType>;
  readonly required: readonly string[];
  /** Its terms name rules, and its inputs are local names. Null where any content will do. */
  readonly content: ContentModel<string, string> | null;
}

/** A rule is named for its element, followed by the context if the element has several. */
export function tagOf(ruleName: string): string {
  return ruleName.split(' ')[0];
}

export const SYNTAX = new Map<string, SyntaxRule>();

type Part = string | Particle<string>;

const particle = (part: Part): Particle<string> =>
  typeof part === 'string' ? { kind: 'term', term: part, min: 1, max: 1 } : part;
const group =
  (kind: 'sequence' | 'choice', min: number, max: number) =>
  (...parts: Part[]): Particle<string> => ({ kind, particles: parts.map(particle), min, max });
const sequence = group('sequence', 1, 1);
const oneOf = group('choice', 1, 1);
const optional = group('choice', 0, 1);
const anyOf = group('choice', 0, Infinity);
const someOf = group('choice', 1, Infinity);
const annotated = (...parts: Part[]): Particle<string> => sequence(optional('annotation'), ...parts);

/** The name of a required attribute ends in `!`. */
function rule(
  name: string,
  attributes: Record<string, SimpleType>,
  content: Part | null = annotated(),
): void {
  const names = Object.keys(attributes);
  SYNTAX.set(name, {
    attributes: new Map(names.map((key) => [key.replace('!', ''), attributes[key]])),
    required: names.filter((key) => key.endsWith('!')).map((key) => key.slice(0, -1)),
    content:
      content === null ? null : new ContentModel(particle(content), (term, tag) => tagOf(term) === tag),
  });
}

const [id, string, token, boolean, uri, ncName, qName, count] = [
  ...['ID', 'string', 'token', 'boolean', 'anyURI', 'NCName', 'QName', 'nonNegativeInteger'],
].map(builtInType);

function enumeration(base: SimpleType, texts: readonly string[]): SimpleType {
  const values = texts.map((text) => new Value(base, text, text));
  return new SimpleType(base, { facets: { ...base.facets, enumeration: values } });
}

const keyword = (...words: string[]): SimpleType => enumeration(token, words);
const derivations = (...words: string[]): SimpleType => unionOf([keyword('#all'), listOf(keyword(...words))]);

const form = keyword('qualified', 'unqualified');
const complexDerivations = derivations('extension', 'restriction');
const blockSet = derivations('extension', 'restriction', 'substitution');
const zeroOrOne = enumeration(count, ['0', '1']);
const occurs = { minOccurs: count, maxOccurs: unionOf([count, keyword('unbounded')]) };
const named = { id, 'name!': ncName };
const valued = { type: qName, default: string, fixed: string };
const wildcard = {
  id,
  namespace: unionOf([
    keyword('##any', '##other'),
    listOf(unionOf([uri, keyword('##targetNamespace', '##local')])),
  ]),
  processContents: keyword(...PROCESS_MODES),
};

const redefinable = oneOf('simpleType global', 'complexType global', 'group global', 'attributeGroup global');
rule(
  'schema',
  {
    id,
    targetNamespace: uri,
    version: token,
    finalDefault: derivations('extension', 'restriction', 'list', 'union'),
    blockDefault: blockSet,
    attributeFormDefault: form,
    elementFormDefault: form,
  },
  sequence(
    anyOf('include', 'import', 'redefine', 'annotation'),
    anyOf(
      sequence(oneOf(redefinable, 'element global', 'attribute global', 'notation'), anyOf('annotation')),
    ),
  ),
);
rule('include', { id, 'schemaLocation!': uri });
rule('import', { id, namespace: uri, schemaLocation: uri });
rule('redefine', { id, 'schemaLocation!': uri }, anyOf('annotation', redefinable));
rule('notation', { ...named, public: token, system: uri });
rule('annotation', { id }, anyOf('appinfo', 'documentation'));
rule('appinfo', { source: uri }, null);
rule('documentation', { source: uri }, null);

const element = { id, ...valued, nillable: boolean, block: blockSet };
const localElement = { ...element, name: ncName, ref: qName, form };
const elementContent = annotated(optional('simpleType', 'complexType'), anyOf('unique', 'key', 'keyref'));
rule(
  'element global',
  { ...named, ...element, substitutionGroup: qName, abstract: boolean, final: complexDerivations },
  elementContent,
);
rule('element', { ...localElement, ...occurs }, elementContent);
rule('element in all', { ...localElement, minOccurs: zeroOrOne, maxOccurs: zeroOrOne }, elementContent);

const constraintContent = annotated('selector', someOf('field'));
rule('unique', named, constraintContent);
rule('key', named, constraintContent);
rule('keyref', { ...named, 'refer!': qName }, constraintContent);
rule('selector', { id, 'xpath!': token });
rule('field', { id, 'xpath!': token });

const use = keyword('optional', 'required', 'prohibited');
const attributes = sequence(anyOf('attribute', 'attributeGroup'), optional('anyAttribute'));
rule('attribute global', { ...named, ...valued }, annotated(optional('simpleType')));
rule('attribute', { id, name: ncName, ref: qName, ...valued, form, use }, annotated(optional('simpleType')));
rule('attributeGroup global', named, annotated(attributes));
rule('attributeGroup', { id, 'ref!': qName });
rule('anyAttribute', wildcard);

const members = annotated(anyOf('element', 'group', 'choice', 'sequence', 'any'));
const allMembers = annotated(anyOf('element in all'));
rule('group global', named, annotated(oneOf('all in group', 'choice in group', 'sequence in group')));
rule('group', { id, 'ref!': qName, ...occurs });
rule('all', { id, minOccurs: zeroOrOne, maxOccurs: enumeration(count, ['1']) }, allMembers);
rule('all in group', { id }, allMembers);
for (const compositor of ['choice', 'sequence']) {
  rule(compositor, { id, ...occurs }, members);
  rule(`${compositor} in group`, { id }, members);
}
rule('any', { ...wildcard, ...occurs });

const facets = sequence(optional('simpleType'), anyOf(...FACET_NAMES));
const model = sequence(optional('group', 'all', 'choice', 'sequence'), attributes);
const complexContent = annotated(oneOf('simpleContent', 'complexContent', model));
const derived = { id, 'base!': qName };
rule(
  'complexType global',
  { ...named, mixed: boolean, abstract: boolean, final: complexDerivations, block: complexDerivations },
  complexContent,
);
rule('complexType', { id, mixed: boolean }, complexContent);
rule('simpleContent', { id }, annotated(oneOf('restriction of text', 'extension of text')));
rule('restriction of text', derived, annotated(facets, attributes));
rule('extension of text', derived, annotated(attributes));
rule(
  'complexContent',
  { id, mixed: boolean },
  annotated(oneOf('restriction of model', 'extension of model')),
);
rule('restriction of model', derived, annotated(model));
rule('extension of model', derived, annotated(model));

const simpleContent = annotated(oneOf('restriction', 'list', 'union'));
rule('simpleType global', { ...named, final: derivations('restriction', 'list', 'union') }, simpleContent);
rule('simpleType', { id }, simpleContent);
rule('restriction', { id, base: qName }, annotated(facets));
rule('list', { id, itemType: qName }, annotated(optional('simpleType')));
rule('union', { id, memberTypes: listOf(qName) }, annotated(anyOf('simpleType')));
for (const facet of FACET_NAMES) {
  const value = facet === 'whiteSpace' ? keyword(...WHITE_SPACE_MODES) : string;
  const repeats = facet === 'pattern' || facet === 'enumeration';
  rule(facet, { id, 'value!': value, ...(repeats ? {} : { fixed: boolean }) });
}

/** What XML Schema 1.1 added, so that a message can say why it is not understood. */
export const VERSION_1_1 = {
  elements: [
    'alternative',
    'assert',
    'assertion',
    'defaultOpenContent',
    'explicitTimezone',
    'openContent',
    'override',
  ],
  attributes: [
    'defaultAttributes',
    'defaultAttributesApply',
    'inheritable',
    'notNamespace',
    'notQName',
    'targetNamespace',
    'xpathDefaultNamespace',
  ],
  types: ['anyAtomicType', 'dateTimeStamp', 'dayTimeDuration', 'error', 'yearMonthDuration'],
  code: 'unsupported-xsd-1.1',
  explain: (construct: string): string => `${construct} belongs to XML Schema 1.1; only 1.0 is supported`,
};
