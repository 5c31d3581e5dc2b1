// DTD validation of a tree, however it was built or edited.
import { Replay } from '../../dom/building/replay';
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kDtd, kOrigin } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { positionOf } from '../../dom/source-position';
import { documentOf, isDocument } from '../../dom/tree';
import type { EntityDeclaration } from '../../xml/declarations';
import { ElementTypes } from './element-types';
import type { DtdError } from './errors';
import { DtdValidator, type DtdValidatorOptions } from './validator';

/** An error in a tree. The line and column are 0 for a node that was not parsed. */
export interface DtdNodeError extends DtdError {
  readonly node: NodeImpl;
}

/** Takes over the scanner's part of the checks, and knows that an element is not a whole document. */
class TreeValidator extends DtdValidator {
  constructor(
    private readonly root: Document | Element,
    options: DtdValidatorOptions,
  ) {
    super(null, options);
    const { [kDtd]: dtd, [kOrigin]: origin } = documentOf(root);
    this.types = dtd && ElementTypes.of(dtd);
    this.isStandalone = origin.xmlStandalone;
  }

  /** `xmlStandalone` may have been assigned since. */
  override xmlDeclaration(): void {}

  override startEntity({ name }: EntityDeclaration, offset: number): void {
    this.refuseIfEmpty(`The reference &${name};`, offset);
  }

  override skippedEntity(name: string, offset: number): void {
    if (this.types === null) return;
    if (this.types.dtd.entities.has(name))
      this.report('unread-entity', `The entity &${name}; was not read`, offset);
    else this.report('undeclared-entity', `The entity &${name}; is not declared`, offset);
  }

  protected override checkRoot(name: string, offset: number): void {
    if (isDocument(this.root) || this.types === null) super.checkRoot(name, offset);
  }

  protected override isIdElsewhere(id: string): boolean {
    return !isDocument(this.root) && documentOf(this.root).getElementById(id) !== null;
  }
}

/** `onError` may throw to stop. With `optional`, a document without a DTD passes. */
export function validateTree(
  root: Document | Element,
  onError: (error: DtdNodeError) => void,
  optional = false,
): void {
  const document = documentOf(root);
  const nowhere = { line: 0, column: 0, systemId: document[kOrigin].uri };
  const replay: Replay = new Replay(
    new TreeValidator(root, {
      optional,
      locate: (offset) => positionOf(replay.nodeAt(offset)) ?? nowhere,
      onError: (error, offset) => onError({ ...error, node: replay.nodeAt(offset) }),
    }),
  );
  replay.run(root);
  if (root === document && document.documentElement === null && !(optional && document[kDtd] === null)) {
    onError({
      code: 'incomplete-content',
      message: 'The document has no root element',
      ...nowhere,
      node: root,
    });
  }
}
