const RESERVED_NAMES = new Set([
  'annotation-xml',
  'color-profile',
  'font-face',
  'font-face-src',
  'font-face-uri',
  'font-face-format',
  'font-face-name',
  'missing-glyph',
]);

const BUILT_IN_HOSTS = /^(?:article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

/** https://html.spec.whatwg.org/multipage/custom-elements.html#valid-custom-element-name */
export function isValidCustomElementName(name: string): boolean {
  return name.includes('-') && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED_NAMES.has(name);
}

/** https://dom.spec.whatwg.org/#valid-shadow-host-name */
export function isValidShadowHostName(name: string): boolean {
  return BUILT_IN_HOSTS.test(name) || isValidCustomElementName(name);
}
