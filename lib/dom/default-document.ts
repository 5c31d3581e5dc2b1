import type { Document } from './document';

let create: () => Document;
let shared: Document | undefined;

/** Owns the nodes that are constructed outside any window, until they are inserted somewhere. */
export function defaultDocument(): Document {
  return (shared ??= create());
}

/** Document depends on the other node classes, so it introduces itself here. */
export function setDefaultDocumentFactory(factory: () => Document): void {
  create = factory;
}
