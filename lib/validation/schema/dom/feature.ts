import type { Document } from '../../../dom/document';
import type { Element } from '../../../dom/element';
import { kOrigin } from '../../../dom/internals';
import { documentOf } from '../../../dom/tree';
import { XSD_NAMESPACE } from '../../../xml/namespaces';
import type { ResolvedEntity } from '../../../xml/scan-options';
import { compileSchema } from '../compiling/compile';
import { BUILT_IN_GRAMMAR, type Grammar } from '../components/grammar';
import { hintLoader } from '../hints';
import { resolveSchemaLimits } from '../loading/limits';
import { SchemaError } from '../loading/schema-error';
import { type Resolve, tryResolve } from '../resources';
import { grammarOf, type TreeValidationOptions, validateTree } from './validate-tree';

export interface AssessOptions extends Omit<TreeValidationOptions, 'loadHint'> {
  /** URIs between spaces. Null takes the schema that last annotated the document, or else follows its hints. */
  readonly schemaLocation: string | null;
  readonly resolve: Resolve | null;
}

declare module '../../../dom/features' {
  interface Features {
    /** Behind the `schema-type` parameter. Returns whether there was a schema for the root. */
    assessWithSchema(node: Document | Element, options: AssessOptions): boolean;
  }
}

export function assessWithSchema(node: Document | Element, options: AssessOptions): boolean {
  const { schemaLocation, resolve, onError } = options;
  const document = documentOf(node);
  const baseURI = document[kOrigin].uri;
  const limits = resolveSchemaLimits();
  let grammar: Grammar;
  try {
    const sources = (schemaLocation?.match(/\S+/g) ?? []).map((location) => read(location, baseURI, resolve));
    grammar =
      sources.length > 0
        ? compileSchema(sources, { base: BUILT_IN_GRAMMAR, resolve, limits }).grammar
        : (grammarOf(document) ?? BUILT_IN_GRAMMAR);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    for (const problem of error.errors) onError({ ...problem, path: '/' }, node);
    return false;
  }
  return validateTree(grammar, node, { ...options, loadHint: hintLoader(resolve, baseURI, limits) });
}

function read(systemId: string, baseURI: string | null, resolve: Resolve | null): ResolvedEntity {
  const source = tryResolve(resolve, {
    type: XSD_NAMESPACE,
    namespace: null,
    publicId: null,
    systemId,
    baseURI,
  });
  if (typeof source !== 'string') return source;
  const message = `The schema "${systemId}" could not be read: ${source}`;
  throw new SchemaError([{ code: 'schema_reference.4', message, line: 0, column: 0, systemId }]);
}
