export * from '../dom/interfaces';
export { ParseError } from '../xml/parse-error';
export * from '../ls/interfaces';
export { DOMTokenList } from '../dom/token-list';
