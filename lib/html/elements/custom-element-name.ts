const reserved = new Set([
  'annotation-xml',
  'color-profile',
  'font-face',
  'font-face-src',
  'font-face-uri',
  'font-face-format',
  'font-face-name',
  'missing-glyph',
]);

/** https://html.spec.whatwg.org/multipage/custom-elements.html#valid-custom-element-name */
export function isCustomElementName(name: string): boolean {
  return name.includes('-') && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !reserved.has(name);
}
