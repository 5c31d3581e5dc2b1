// How Web IDL shapes interfaces and converts arguments. https://webidl.spec.whatwg.org/#javascript-binding

interface Class {
  readonly name?: string;
  readonly prototype: object;
  /** The members of a mixin that are marked `[Unscopable]`. */
  readonly unscopables?: readonly string[];
}

function copyMembers(target: object, source: object): void {
  for (const key of Reflect.ownKeys(source)) {
    if (key === 'constructor' || Object.hasOwn(target, key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    descriptor.enumerable = typeof key === 'string';
    Object.defineProperty(target, key, descriptor);
  }
}

/** Gives a class its standard name, whatever a bundler has called it, and makes its members enumerable. */
export function defineInterface(
  target: Class,
  name: string,
  constants?: Readonly<Record<string, number>>,
): void {
  const { prototype } = target;
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key !== 'constructor') Object.defineProperty(prototype, key, { enumerable: true });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  // Redefining the name turns the class into a dictionary, which V8 constructs several times more slowly.
  if (target.name !== name) Object.defineProperty(target, 'name', { value: name });
  for (const key in constants) {
    const descriptor = { value: constants[key], enumerable: true };
    Object.defineProperty(target, key, descriptor);
    Object.defineProperty(prototype, key, descriptor);
  }
}

/** Web IDL's `includes`: copies in the members of each mixin that the class does not define itself. */
export function include(target: Class, ...mixins: Class[]): void {
  for (const mixin of mixins) copyMembers(target.prototype, mixin.prototype);
  const hidden = mixins.flatMap((mixin) => mixin.unscopables ?? []);
  if (hidden.length === 0) return;
  const value = Object.setPrototypeOf(Object.fromEntries(hidden.map((name) => [name, true])), null);
  Object.defineProperty(target.prototype, Symbol.unscopables, { value, configurable: true });
}

/**
 * Folds the classes between `target` and `parent` into `target`, so that clients see the standard's prototype
 * chain. Those classes must have no constructors.
 */
export function inheritDirectly(target: Class, parent: Class | null): void {
  const parentPrototype = parent?.prototype ?? Object.prototype;
  let between = Object.getPrototypeOf(target.prototype);
  for (; between !== parentPrototype; between = Object.getPrototypeOf(between)) {
    copyMembers(target.prototype, between);
  }
  Object.setPrototypeOf(target.prototype, parentPrototype);
  if (parent !== null) Object.setPrototypeOf(target, parent);
}

export function illegalConstructor(): never {
  throw new TypeError('Illegal constructor');
}

export function toDomString(value: unknown): string {
  return typeof value === 'string' ? value : `${value}`;
}

export function toNullableString(value: unknown): string | null {
  return value == null ? null : toDomString(value);
}

/** `[LegacyNullToEmptyString]` */
export function nullToEmptyString(value: unknown): string {
  return value === null ? '' : toDomString(value);
}

/** The empty string is no namespace. */
export function toNamespace(value: unknown): string | null {
  return toNullableString(value) || null;
}

export function toUnsignedLong(value: unknown): number {
  return (value as number) >>> 0;
}

export function requireArguments(given: number, required: number, method: string): void {
  if (given < required) {
    throw new TypeError(`${method} needs ${required} argument${required > 1 ? 's' : ''}, but got ${given}`);
  }
}

/** For an argument that does not implement the interface that its parameter names. */
export function wrongType(value: unknown, expected: string, method: string): never {
  const found = value == null ? String(value) : Object.prototype.toString.call(value).slice(8, -1);
  throw new TypeError(`${method} needs ${expected}, but got ${found}`);
}

export function asciiLowerCase(text: string): string {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code <= 0x5a && code >= 0x41) return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
  }
  return text;
}

/** https://infra.spec.whatwg.org/#split-on-ascii-whitespace */
export function splitOnWhiteSpace(text: string): string[] {
  return text.match(/[^ \t\n\f\r]+/g) ?? [];
}
