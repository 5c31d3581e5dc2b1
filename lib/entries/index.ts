import { provideOnFirstUse } from '../dom/features';

export * from '../dom/interfaces';
export * from '../dom/events/interfaces';
export { ParseError } from '../xml/parse-error';
export * from '../ls/interfaces';
export { DOMTokenList } from '../dom/token-list';
export * from '../validation/dtd/interfaces';

provideOnFirstUse(['dtdValidation'], () => require('./dtd'));
