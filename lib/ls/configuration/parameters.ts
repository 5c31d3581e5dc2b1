// The parameters and their defaults, for each of the three things that have a configuration.
// https://www.w3.org/TR/DOM-Level-3-Core/core.html#DOMConfiguration
import type { Limits } from '../../xml/limits';
import type { LSResourceResolver } from '../resources';
import type { DOMErrorHandler } from './errors';

export const documentDefaults = {
  'canonical-form': false,
  'cdata-sections': true,
  'check-character-normalization': false,
  comments: true,
  'datatype-normalization': false,
  'element-content-whitespace': true,
  entities: true,
  'error-handler': null as DOMErrorHandler | null,
  namespaces: true,
  'namespace-declarations': true,
  'normalize-characters': false,
  'resource-resolver': null as LSResourceResolver | null,
  'schema-location': null as string | null,
  'schema-type': null as string | null,
  'split-cdata-sections': true,
  validate: false,
  'validate-if-schema': false,
  'well-formed': true,
};

/** What `infoset` stands for. */
export const infoset = {
  'cdata-sections': false,
  comments: true,
  'datatype-normalization': false,
  'element-content-whitespace': true,
  entities: false,
  namespaces: true,
  'namespace-declarations': true,
  'validate-if-schema': false,
  'well-formed': true,
};

/** What `canonical-form` needs. The last three are the serializer's. */
export const canonicalForm = {
  'cdata-sections': false,
  'element-content-whitespace': true,
  entities: false,
  namespaces: true,
  'namespace-declarations': true,
  'normalize-characters': false,
  'well-formed': true,
  'discard-default-content': false,
  'format-pretty-print': false,
  'xml-declaration': false,
};

export const parserDefaults = {
  ...documentDefaults,
  ...infoset,
  'charset-overrides-xml-encoding': true,
  'disallow-doctype': false,
  'ignore-unknown-character-denormalizations': true,
  /** Not in the standard. */
  limits: null as Limits | null,
  'supported-media-types-only': false,
};

export const serializerDefaults = {
  ...documentDefaults,
  'discard-default-content': true,
  'format-pretty-print': false,
  'ignore-unknown-character-denormalizations': true,
  'normalize-characters': true,
  'xml-declaration': true,
};

export type Settings = Readonly<
  typeof documentDefaults & { 'ignore-unknown-character-denormalizations'?: boolean }
>;
export type ParserSettings = Readonly<typeof parserDefaults>;
export type SerializerSettings = Readonly<typeof serializerDefaults>;
