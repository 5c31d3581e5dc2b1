// The types of bound values and of columns. The lexical forms are those of XML Schema.
import type { NodeImpl } from '../dom/node';
import { describeValue } from '../ls/arguments';
import { builtInType } from '../validation/datatypes/built-in-types';
import { fromJavaScript, toJavaScript } from '../validation/datatypes/javascript-values';
import { Invalid, listChoices, quote } from '../validation/datatypes/value';
import { ValueError } from './value-error';

/** A datatype of your own. Each method refuses a value by throwing an error that says why. */
export interface Converter<Value> {
  parse(text: string): Value;
  format(value: Value): string;
}

/** The built-in datatypes, and what each is read as. */
export interface BuiltInDatatypes {
  string: string;
  /** With its white space collapsed. */
  token: string;
  boolean: boolean;
  /** One that a number cannot hold exactly is refused. */
  integer: number;
  bigint: bigint;
  decimal: number;
  double: number;
  /** Midnight UTC. */
  date: Date;
  /** UTC, if no zone is written. */
  dateTime: Date;
  base64Binary: Uint8Array;
  hexBinary: Uint8Array;
}

/** The name of a built-in datatype, a list of the allowed words, or a converter. */
export type Datatype = keyof BuiltInDatatypes | readonly string[] | Converter<unknown>;

/** What a datatype is read as. */
export type ValueOf<Type> = Type extends keyof BuiltInDatatypes
  ? BuiltInDatatypes[Type]
  : Type extends readonly (infer Word)[]
    ? Word
    : Type extends Converter<infer Value>
      ? Value
      : never;

function schemaType<Value>(name: string): Converter<Value> {
  const checked = <Result>(result: Result | Invalid): Result => {
    if (result instanceof Invalid) throw new TypeError(result.message);
    return result;
  };
  return {
    parse: (text) => toJavaScript(checked(builtInType(name).parse(text))) as Value,
    format: (value) => checked(fromJavaScript(builtInType(name), value)).text,
  };
}

const bigint = schemaType<bigint>('integer');
const token = schemaType<string>('token');

const builtIn: { readonly [Name in keyof BuiltInDatatypes]: Converter<BuiltInDatatypes[Name]> } = {
  string: {
    parse: (text) => text,
    format(value) {
      if (typeof value !== 'string') throw new TypeError(`${describeValue(value)} is not a string`);
      return value;
    },
  },
  token,
  boolean: schemaType('boolean'),
  integer: {
    parse(text) {
      const value = Number(bigint.parse(text));
      if (Number.isSafeInteger(value)) return value;
      throw new RangeError(`${quote(text)} is too large for a number; read it as a bigint`);
    },
    format: (value) => bigint.format(value as never),
  },
  bigint,
  decimal: schemaType('decimal'),
  double: schemaType('double'),
  date: schemaType('date'),
  dateTime: schemaType('dateTime'),
  base64Binary: schemaType('base64Binary'),
  hexBinary: schemaType('hexBinary'),
};

function enumeration(words: readonly string[]): Converter<string> {
  const checked = (word: string): string => {
    if (words.includes(word)) return word;
    throw new TypeError(`${describeValue(word)} is not ${listChoices(words.map(quote))}`);
  };
  return { parse: (text) => checked(token.parse(text)), format: checked };
}

export function converterFor(type: Datatype): Converter<unknown> {
  if (Array.isArray(type)) return enumeration(type);
  if (typeof type === 'string' && Object.hasOwn(builtIn, type)) return builtIn[type];
  const { parse, format } = Object(type) as Converter<unknown>;
  if (typeof parse === 'function' && typeof format === 'function') return type as Converter<unknown>;
  throw new TypeError(
    `${describeValue(type)} is not a datatype; the built-in ones are ${Object.keys(builtIn).join(', ')}`,
  );
}

/** Runs a conversion, and gives its refusal a place. */
export function convertAt<Result>(place: NodeImpl | string, convert: () => Result): Result {
  try {
    return convert();
  } catch (cause) {
    throw new ValueError(cause instanceof Error ? cause.message : String(cause), place, { cause });
  }
}
