import { fail } from '../../dom/dom-exception';
import { type DOMStringList, toStringList } from '../../dom/string-list';
import { asciiLowerCase, defineInterface, toDomString } from '../../dom/web-idl';
import { XML_RESOURCE } from '../../validation/schema/resources';
import { XSD_NAMESPACE } from '../../xml/namespaces';
import { BOOLEAN, describeValue, isCallback, OBJECT, type OptionRule, STRING } from '../arguments';
import { RESOLVER } from '../resources';
import { canonicalForm, infoset, type Settings } from './parameters';

type Values = Readonly<Record<string, unknown>>;
type Refusal = readonly [name: 'TypeMismatchError' | 'NotSupportedError', message: string];

/** The other parameters are all true or false. */
const valueRules = new Map<string, OptionRule>([
  [
    'error-handler',
    ['a function or an object with handleError', (value) => isCallback(value, 'handleError')],
  ],
  ['limits', OBJECT],
  ['resource-resolver', RESOLVER],
  ['schema-location', STRING],
  ['schema-type', STRING],
]);

const kValues = Symbol('values');
const kDefaults = Symbol('defaults');
const kIsParser = Symbol('isParser');

/** The parameters of a document, an LSParser or an LSSerializer. Their names ignore case. */
export class DOMConfiguration {
  /** Replaced at each change, so that work under way keeps the values that it began with. */
  [kValues]: Values;
  readonly [kDefaults]: Values;
  readonly [kIsParser]: boolean;

  /** @internal */
  constructor(defaults: Settings, isParser = false) {
    this[kValues] = this[kDefaults] = defaults;
    this[kIsParser] = isParser;
  }

  get parameterNames(): DOMStringList {
    return toStringList([...Object.keys(this[kDefaults]), 'infoset'].sort());
  }

  getParameter(name: string): unknown {
    const key = requireKey(this, name);
    return key === 'infoset' ? agrees(this[kValues], infoset) : this[kValues][key];
  }

  canSetParameter(name: string, value: unknown): boolean {
    const key = keyOf(this, name);
    return key !== null && refusalOf(this, key, value) === null;
  }

  /** Null gives a parameter its default again. */
  setParameter(name: string, value: unknown): void {
    const key = requireKey(this, name);
    const refusal = refusalOf(this, key, value);
    if (refusal !== null) fail(...refusal);
    const values = { ...this[kValues] };
    for (const [changed, to] of Object.entries(changesFor(key, value ?? this[kDefaults][key]))) {
      if (Object.hasOwn(values, changed)) values[changed] = to;
    }
    if (!agrees(values, canonicalForm)) values['canonical-form'] = false;
    this[kValues] = values;
  }
}
defineInterface(DOMConfiguration, 'DOMConfiguration');

export function settingsOf<Kind extends Settings>(configuration: DOMConfiguration): Kind {
  return configuration[kValues] as Kind;
}

function keyOf(configuration: DOMConfiguration, name: string): string | null {
  const key = asciiLowerCase(toDomString(name));
  return key === 'infoset' || Object.hasOwn(configuration[kDefaults], key) ? key : null;
}

function requireKey(configuration: DOMConfiguration, name: string): string {
  return (
    keyOf(configuration, name) ?? fail('NotFoundError', `There is no parameter "${toDomString(name)}" here`)
  );
}

function refusalOf(configuration: DOMConfiguration, key: string, value: unknown): Refusal | null {
  if (value == null) return null;
  const [expected, accepts] = valueRules.get(key) ?? BOOLEAN;
  if (!accepts(value)) {
    return ['TypeMismatchError', `The parameter "${key}" must be ${expected}, not ${describeValue(value)}`];
  }
  if (key === 'schema-type' && value !== XML_RESOURCE && value !== XSD_NAMESPACE) {
    return ['NotSupportedError', `The parameter "${key}" must be ${XML_RESOURCE} or ${XSD_NAMESPACE}`];
  }
  if (key === 'well-formed' && !value && configuration[kIsParser]) {
    return ['NotSupportedError', `The parameter "${key}" of a parser is always true`];
  }
  return null;
}

/** Some parameters, when they are turned on, set others. */
function changesFor(key: string, value: unknown): Values {
  switch (value === true && key) {
    case 'infoset':
      return infoset;
    case 'canonical-form':
      return { ...canonicalForm, [key]: true };
    case 'datatype-normalization':
      return { [key]: true, ...changesFor('validate', true) };
    case 'validate':
      return { [key]: true, 'validate-if-schema': false };
    case 'validate-if-schema':
      return { [key]: true, validate: false };
    default:
      return { [key]: value };
  }
}

function agrees(values: Values, wanted: Values): boolean {
  return Object.keys(wanted).every((key) => !Object.hasOwn(values, key) || values[key] === wanted[key]);
}
