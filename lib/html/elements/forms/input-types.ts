// What each type of input makes of its value. https://html.spec.whatwg.org/multipage/input.html#states-of-the-type-attribute
import { attributeValue } from '../../../dom/attribute-list';
import type { Element } from '../../../dom/element';
import { asciiLowerCase } from '../../../dom/web-idl';
import { stripWhiteSpace } from '../microsyntax';
import { hasAttribute } from '../queries';
import { dates, localDateTimes, months, numbers, type Scale, times, weeks } from './scales';
import { sanitizeRange } from './steps';

export interface InputType {
  readonly name: string;
  /** https://html.spec.whatwg.org/multipage/input.html#dom-input-value */
  readonly mode: 'value' | 'default' | 'default/on' | 'filename';
  /** `readonly` and `required` apply. */
  readonly isTyped?: boolean;
  /** `pattern` applies. */
  readonly isText?: boolean;
  readonly scale?: Scale;
  sanitize?(value: string, input: Element): string;
  /** Tests one of the value's items. */
  accepts?(item: string): boolean;
}

type Traits = Omit<InputType, 'name'>;

const withoutNewlines = (value: string): string => value.replace(/[\r\n]/g, '');
const trimmed = (value: string): string => stripWhiteSpace(withoutNewlines(value));

const hostLabel = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const emailAddress = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${hostLabel}(?:\\.${hostLabel})*$`, 'i');

const text: Traits = { mode: 'value', isTyped: true, isText: true, sanitize: withoutNewlines };
const fixed: Traits = { mode: 'default' };
const checkable: Traits = { mode: 'default/on' };

function measured(scale: Scale, normalize = (value: string): string => value): Traits {
  const sanitize = (value: string): string => (Number.isNaN(scale.parse(value)) ? '' : normalize(value));
  return { mode: 'value', isTyped: true, scale, sanitize };
}

const traitsByName: Record<string, Traits> = {
  button: fixed,
  checkbox: checkable,
  color: {
    mode: 'value',
    sanitize: (value) => (/^#[\da-f]{6}$/i.test(value) ? value.toLowerCase() : '#000000'),
  },
  date: measured(dates),
  'datetime-local': measured(localDateTimes, (value) => localDateTimes.format(localDateTimes.parse(value))),
  email: {
    ...text,
    sanitize: (value, input) =>
      hasAttribute(input, 'multiple') ? value.split(',').map(trimmed).join() : trimmed(value),
    accepts: (address) => emailAddress.test(address),
  },
  file: { mode: 'filename' },
  hidden: fixed,
  image: fixed,
  month: measured(months),
  number: measured(numbers),
  password: text,
  radio: checkable,
  range: { mode: 'value', scale: numbers, sanitize: sanitizeRange },
  reset: fixed,
  search: text,
  submit: fixed,
  tel: text,
  text,
  time: measured(times),
  url: { ...text, sanitize: trimmed, accepts: (url) => URL.canParse(url) },
  week: measured(weeks),
};

const types = new Map(Object.entries(traitsByName).map(([name, traits]) => [name, { name, ...traits }]));

export function inputTypeNamed(name: string | null): InputType {
  return types.get(asciiLowerCase(name ?? '')) ?? types.get('text')!;
}

export function inputTypeOf(input: Element): InputType {
  return inputTypeNamed(attributeValue(input, 'type'));
}
