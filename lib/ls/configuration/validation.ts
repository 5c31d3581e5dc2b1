// What the parameters `validate`, `validate-if-schema` and `schema-type` ask of a tree.
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { kDtd } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { documentOf } from '../../dom/tree';
import type {} from '../../validation/dtd/feature';
import type {} from '../../validation/schema/dom/feature';
import type { SourcePosition } from '../../xml/declarations';
import { XSD_NAMESPACE } from '../../xml/namespaces';
import { toResolve } from '../resources';
import type { ErrorReporter, Problem } from './error-reporter';
import type { Settings } from './parameters';

/** Where no type is given, a schema's location or else a doctype decides. */
export function schemaLanguage(settings: Settings, hasDoctype: boolean): 'dtd' | 'xsd' | null {
  if (!settings.validate && !settings['validate-if-schema']) return null;
  const type = settings['schema-type'];
  if (type !== null) return type === XSD_NAMESPACE ? 'xsd' : 'dtd';
  return hasDoctype && settings['schema-location'] === null ? 'dtd' : 'xsd';
}

export function toProblem(
  error: SourcePosition & { code: string; message: string },
  node?: NodeImpl,
): Problem {
  return { type: error.code, message: error.message, position: error, node };
}

/** With `annotate`, an XML Schema also gives the tree its types and defaults. */
export function validate(
  root: Document | Element,
  settings: Settings,
  reporter: Pick<ErrorReporter, 'error'>,
  annotate: boolean,
): void {
  const language = schemaLanguage(settings, documentOf(root)[kDtd] !== null);
  const optional = !settings.validate;
  if (language === 'dtd') {
    features.dtdValidation.validateTree(
      root,
      (error) => reporter.error(toProblem(error, error.node)),
      optional,
    );
  } else if (language === 'xsd') {
    const resolver = settings['resource-resolver'];
    features.assessWithSchema(root, {
      schemaLocation: settings['schema-location'],
      resolve: resolver && toResolve(resolver),
      annotate,
      normalize: settings['datatype-normalization'],
      optional,
      onError: (error, node) => reporter.error(toProblem(error, node)),
    });
  }
}
