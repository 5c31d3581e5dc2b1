import { XSD_NAMESPACE } from '../../xml/namespaces';
import type { HintLoader } from './assessment/catalog';
import { compileSchema } from './compiling/compile';
import type { ResolvedLimits } from './loading/limits';
import { SchemaError } from './loading/schema-error';
import { type Resolve, tryResolve } from './resources';

/** Follows xsi:schemaLocation through a resolver. */
export function hintLoader(
  resolve: Resolve | null,
  baseURI: string | null,
  limits: ResolvedLimits,
): HintLoader {
  return (base, namespace, systemId) => {
    const source = tryResolve(resolve, { type: XSD_NAMESPACE, namespace, publicId: null, systemId, baseURI });
    if (typeof source === 'string') return source;
    try {
      return compileSchema([source], { base, resolve, limits }).grammar;
    } catch (error) {
      if (error instanceof SchemaError) return error.message;
      throw error;
    }
  };
}
