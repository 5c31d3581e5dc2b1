// Load and Save's part of the root entry point.
import './members';

export { canonicalize, type CanonicalizeOptions } from './canonicalize';
export type { DOMStringList } from '../dom/string-list';
export type { DOMConfiguration } from './configuration/dom-configuration';
export { DOMError, type DOMErrorHandler, type DOMLocator, LSException } from './configuration/errors';
export { DOMImplementationLS, LSParser, LSParserFilter, type LSSerializerFilter } from './constants';
export { fileResolver, type FileResolverOptions } from './files/file-resolver';
export { type ParseOptions, parseXml, ValidityError } from './parse-xml';
export type { LSLoadEvent, LSProgressEvent } from './parsing/load-later';
export type { LSInput, LSResourceResolver } from './resources';
export type { LSOutput, LSSerializer } from './saving/ls-serializer';
export { serialize, type SerializeOptions } from './serialize';
