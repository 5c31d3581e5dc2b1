import { provideOnFirstUse } from '../dom/features';
import '../dom/pseudo-attributes';
import '../dom/range/document-range';
import '../dom/traversal/document-traversal';
import '../query/selectors/members';

export * from '../dom/interfaces';
export * from '../dom/events/interfaces';
export * from './watchers';
export { ParseError } from '../xml/parse-error';
export * from '../ls/interfaces';
export * from '../ls/xmldom/interfaces';
export { DOMTokenList } from '../dom/token-list';
export * from '../validation/dtd/interfaces';
export * from '../validation/editing/interfaces';
export * from '../query/xpath/dom/interfaces';
export * from '../html/markup/interfaces';

provideOnFirstUse(['Range', 'traversal'], () => require('./watchers'));
provideOnFirstUse(['dtdValidation'], () => require('./dtd'));
provideOnFirstUse(['selectors'], () => require('./selectors'));
provideOnFirstUse(['xmlSyntax'], () => require('./xml-syntax'));
provideOnFirstUse(['parseHtml', 'createHtmlDocument', 'htmlSyntax'], () => require('./html'));
provideOnFirstUse(['loadAndSave'], () => require('./load-and-save'));
provideOnFirstUse(['assessWithSchema'], () => require('./schema'));
provideOnFirstUse(['guidedEditing'], () => require('./guided-editing'));
provideOnFirstUse(['compileXPath'], () => require('./xpath'));
