// A shape checks a value of the description and copies its known parts. It is used for writing too, so that
// a field which is added to a class in memory does not slip into the format.
import { damaged } from './error';

/** `name` is that of the nearest field, for errors. */
export type Shape<Value> = (value: unknown, name: string, depth: number) => Value;

export type ValueOfShape<Of> = Of extends Shape<infer Value> ? Value : never;

/** Only content models nest, and by default the parser allows them a quarter of this. */
const DEEPEST_OBJECT = 1000;

function tested<Value>(accepts: (value: unknown) => boolean): Shape<Value> {
  return (value, name) =>
    accepts(value) ? (value as Value) : damaged(`its field "${name}" has a wrong value`);
}

export const string = tested<string>((value) => typeof value === 'string');
export const boolean = tested<boolean>((value) => typeof value === 'boolean');
export const count = tested<number>((value) => Number.isSafeInteger(value) && (value as number) >= 0);

const anyArray = tested<unknown[]>(Array.isArray);
const anyObject = tested<Record<string, unknown>>((value) => typeof value === 'object' && value !== null);

export function oneOf<const Word>(...words: Word[]): Shape<Word> {
  return tested((value) => words.includes(value as Word));
}

export function nullable<Value>(shape: Shape<Value>): Shape<Value | null> {
  return (value, name, depth) => (value === null ? null : shape(value, name, depth));
}

export function array<Item>(item: Shape<Item>): Shape<Item[]> {
  return (value, name, depth) => anyArray(value, name, depth).map((each) => item(each, name, depth));
}

export function object<Fields extends Record<string, Shape<unknown>>>(
  fields: Fields,
): Shape<{ [Name in keyof Fields]: ValueOfShape<Fields[Name]> }> {
  return (value, name, depth) => {
    if (depth > DEEPEST_OBJECT) damaged(`its field "${name}" nests more than ${DEEPEST_OBJECT} deep`);
    const source = anyObject(value, name, depth);
    const copy: Record<string, unknown> = {};
    for (const field in fields) copy[field] = fields[field](source[field], field, depth + 1);
    return copy as never;
  };
}

/** Objects that differ by their `kind`. */
export function byKind<Kinds extends Record<string, Record<string, Shape<unknown>>>>(
  kinds: Kinds,
): Shape<
  {
    [Kind in keyof Kinds]: { kind: Kind } & { [Name in keyof Kinds[Kind]]: ValueOfShape<Kinds[Kind][Name]> };
  }[keyof Kinds]
> {
  const kind = oneOf(...Object.keys(kinds));
  const shapes = new Map(Object.entries(kinds).map(([name, fields]) => [name, object({ kind, ...fields })]));
  return (value, name, depth) =>
    shapes.get(kind(anyObject(value, name, depth).kind, 'kind', depth))!(value, name, depth) as never;
}
