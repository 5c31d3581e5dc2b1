// Checks on what callers pass, with messages that name the argument.

/** Unlike `instanceof`, it also knows the bytes of another realm, as under Jest. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function isInput(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || isBytes(value);
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an object of type ${Object.prototype.toString.call(value).slice(8, -1)}`;
}

/** What an option must be, in words and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export type OptionRules<Options> = { readonly [Name in keyof Options]-?: OptionRule };

export const BOOLEAN: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const STRING: OptionRule = ['a string', (value) => typeof value === 'string'];
export const FUNCTION: OptionRule = ['a function', (value) => typeof value === 'function'];
export const OBJECT: OptionRule = ['an object', (value) => typeof value === 'object'];

/** An option that is null or undefined counts as not given. */
export function checkOptions<Options>(options: Options, rules: OptionRules<Options>, caller: string): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`The options of ${caller} must be an object, not ${describeValue(options)}`);
  }
  for (const name in options) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`${caller} has no option "${name}"; it has ${Object.keys(rules).join(', ')}`);
    }
    const [expected, accepts] = rules[name];
    const value = options[name];
    if (value != null && !accepts(value)) {
      throw new TypeError(`The option "${name}" must be ${expected}, not ${describeValue(value)}`);
    }
  }
}

/** Load and Save takes a callback as an object with the standard's method, or as a plain function. */
export type Callback<Method extends string, Signature> = Signature | { [Name in Method]: Signature };

export function isCallback(value: unknown, method: string): boolean {
  return typeof value === 'function' || typeof Object(value)[method] === 'function';
}

export function toFunction<Method extends string, Parameters extends unknown[], Result>(
  callback: Callback<Method, (...parameters: Parameters) => Result>,
  method: Method,
): (...parameters: Parameters) => Result {
  return typeof callback === 'function' ? callback : (...parameters) => callback[method](...parameters);
}

/** A mark outranks a charset. https://www.rfc-editor.org/rfc/rfc7303#section-3.2 */
export function hasByteOrderMark(input: string | Uint8Array): boolean {
  if (typeof input === 'string') return false;
  return /^(\xef\xbb\xbf|\xfe\xff|\xff\xfe)/.test(String.fromCharCode(...input.subarray(0, 3)));
}
