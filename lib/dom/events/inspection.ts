type Inspect = (value: unknown, options: object) => string;

/** An event's detail may lead back to the event, so even an unlimited depth has to end. */
const DEEPEST = 8;

function showAttributes(
  this: Record<PropertyKey, unknown>,
  depth: number | null,
  options: object,
  inspect: Inspect,
): string {
  const name = String(this[Symbol.toStringTag]);
  if ((depth ?? 0) < 0) return `[${name}]`;
  const attributes: Record<string, unknown> = {};
  try {
    for (const key in this) {
      const isConstant = key === key.toUpperCase();
      if (!isConstant && typeof this[key] !== 'function') attributes[key] = this[key];
    }
  } catch {
    // A prototype, or a detached range, refuses to be read.
    return `[${name}]`;
  }
  return `${name} ${inspect(attributes, { ...options, depth: Math.min(depth ?? Infinity, DEEPEST) })}`;
}

/** Makes `console.log` show an object's attributes in place of its internal state. */
export function inspectByAttributes(target: { readonly prototype: object }): void {
  const descriptor = { value: showAttributes, writable: true, configurable: true };
  Object.defineProperty(target.prototype, Symbol.for('nodejs.util.inspect.custom'), descriptor);
}
