import type { ResolvedEntity } from '../../xml/scan-options';
import { resolveUri } from '../../xml/uri';

/** The type of a request for a DTD or an entity; that of a schema is the XML Schema namespace. */
export const XML_RESOURCE = 'http://www.w3.org/TR/REC-xml';

/** The arguments of LSResourceResolver's `resolveResource`. */
export interface ResourceRequest {
  readonly type: string;
  readonly namespace: string | null;
  readonly publicId: string | null;
  /** As written. An import need not give one. */
  readonly systemId: string | null;
  readonly baseURI: string | null;
}

export type Resolve = (request: ResourceRequest) => ResolvedEntity | null;

/** Works against a relative base too, so that schemas without absolute URIs are still told apart. */
export function resolveLocation(location: string, base: string | null): string {
  if (base === null || URL.canParse(location) || URL.canParse(base) || location.startsWith('/')) {
    return resolveUri(location, base);
  }
  const segments: string[] = [];
  for (const segment of [...base.split('/').slice(0, -1), ...location.split('/')]) {
    if (segment === '..' && (segments.at(-1) ?? '..') !== '..') segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** The resource with its URI, or else the reason why there is none: a schema's location is only a hint. */
export function tryResolve(resolve: Resolve | null, request: ResourceRequest): ResolvedEntity | string {
  if (resolve === null) return 'nothing is read without a resolver, such as fileResolver({ roots })';
  try {
    const resource = resolve(request);
    if (resource === null) return 'the resolver did not supply it';
    const { systemId, baseURI } = request;
    return {
      ...resource,
      uri: resource.uri ?? (systemId === null ? null : resolveLocation(systemId, baseURI)),
    };
  } catch (error) {
    return (error as Partial<Error> | null)?.message ?? String(error);
  }
}
