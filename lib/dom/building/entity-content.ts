import type { Dtd, EntityDeclaration } from '../../xml/declarations';
import { ParseError } from '../../xml/parse-error';
import { scanEntity } from '../../xml/scanner';
import { kOrigin, kOwnerDocument, kUnlinkAll } from '../internals';
import type { ParentNode } from '../parent-node';
import { NO_SOURCE } from '../source-position';
import { TreeBuilder } from './tree-builder';

/** Gives an Entity node its children. One that is not well-formed has none: only a reference to it is an error. */
export function buildEntityContent(entity: ParentNode, declaration: EntityDeclaration, dtd: Dtd): void {
  const builder = new TreeBuilder(entity, { entityReferences: true, sourceAt: () => NO_SOURCE });
  try {
    scanEntity(declaration, dtd, builder, { version: entity[kOwnerDocument][kOrigin].xmlVersion });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    entity[kUnlinkAll]();
  }
}
