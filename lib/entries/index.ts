export * from '../dom/interfaces';
export { ParseError } from '../xml/parse-error';
export { type ParseOptions, parseXml } from '../ls/parse-xml';
export { DOMTokenList } from '../dom/token-list';
