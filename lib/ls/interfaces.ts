// Load and Save's part of the root entry point.
export { fileResolver, type FileResolverOptions } from './files/file-resolver';
export { type ParseOptions, parseXml } from './parse-xml';
export type { LSInput, LSResourceResolver } from './resources';
export { serialize, type SerializeOptions } from './serialize';
