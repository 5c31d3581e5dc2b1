// Tells the kinds of property and of value apart.

/** Matches the digits of a number, a percentage or a dimension. */
export const number = /^[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?(?=%$|[a-z]*$)/i;

export function isCustomProperty(property: string): boolean {
  return property.startsWith('--');
}

export function isColorProperty(property: string): boolean {
  return property === 'color' || (property.endsWith('-color') && property !== 'scrollbar-color');
}

export function isWideKeyword(value: string): boolean {
  return /^(?:inherit|initial|unset|revert|revert-layer)$/i.test(value);
}

export function isLength(part: string): boolean {
  return number.test(part) || /^(?:calc|min|max|clamp)\(/i.test(part);
}
