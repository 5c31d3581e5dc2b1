// An event class is mostly a table: each member of its dictionary becomes a read-only attribute.
import type { NodeImpl } from '../node';
import { toNode } from '../tree';
import { defineInterface, toDomString, toNullableString, toUnsignedLong, wrongType } from '../web-idl';
import { type Conversion, type Event, kMembers, kValues } from './event';
import type { EventTarget } from './event-target';

type Members = Readonly<Record<string, Conversion>>;

export type Attributes<Table extends Members> = { readonly [Name in keyof Table]: ReturnType<Table[Name]> };
export type Dictionary<Table extends Members> = { [Name in keyof Table]?: ReturnType<Table[Name]> };

interface Extras {
  readonly constants?: Readonly<Record<string, number>>;
  /** Members of the dictionary that have no attribute. */
  readonly unlisted?: Members;
}

export function defineEvent(
  target: { readonly prototype: Event },
  name: string,
  members: Members,
  { constants, unlisted }: Extras = {},
): void {
  const { prototype } = target;
  for (const member of Object.keys(members)) {
    Object.defineProperty(prototype, member, {
      get(this: Event): unknown {
        return this[kValues][member];
      },
      configurable: true,
    });
  }
  const own = Object.entries({ ...unlisted, ...members }).sort(([a], [b]) => (a < b ? -1 : 1));
  Object.defineProperty(prototype, kMembers, { value: [...prototype[kMembers], ...own] });
  Object.defineProperty(target, 'length', { value: 1 });
  defineInterface(target, name, constants);
}

export const boolean: Conversion<boolean> = Boolean;
export const string: Conversion<string> = (value = '') => toDomString(value);
export const nullableString: Conversion<string | null> = toNullableString;
export const long: Conversion<number> = (value) => (value as number) | 0;
export const unsignedLong: Conversion<number> = toUnsignedLong;
export const short: Conversion<number> = (value) => ((value as number) << 16) >> 16;
export const unsignedShort: Conversion<number> = (value) => (value as number) & 0xffff;
export const anything: Conversion = (value = null) => value;

export const double: Conversion<number> = (value = 0, name) => {
  const number = +(value as number);
  return Number.isFinite(number) ? number : wrongType(value, 'a finite number', `"${name}"`);
};

/** Stands for the interfaces that belong to a later layer or to none, such as Window and DataTransfer. */
export const nullableObject: Conversion<object | null> = (value = null, name) =>
  typeof value === 'object' ? value : wrongType(value, 'an object', `"${name}"`);

export const nullableNode: Conversion<NodeImpl | null> = (value, name) =>
  value == null ? null : toNode(value, `"${name}"`);

export const nullableTarget: Conversion<EventTarget | null> = (value, name) => {
  if (value == null) return null;
  const isTarget = typeof (value as EventTarget).dispatchEvent === 'function';
  return isTarget ? (value as EventTarget) : wrongType(value, 'an EventTarget', `"${name}"`);
};

export const frozenArray: Conversion<readonly unknown[]> = (value = []) =>
  Object.freeze([...(value as Iterable<unknown>)]);

export function nullable<Value>(convert: Conversion<Value>): Conversion<Value | null> {
  return (value, name) => (value == null ? null : convert(value, name));
}

export function withDefault<Value>(convert: Conversion<Value>, fallback: Value): Conversion<Value> {
  return (value, name) => (value === undefined ? fallback : convert(value, name));
}
