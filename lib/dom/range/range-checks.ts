// What a range refuses, and with which exception. The DOM Standard and Level 2 differ in little else.
import { describe } from '../describe';
import type { Document } from '../document';
import { fail } from '../dom-exception';
import { ATTACHED } from '../flags';
import { kFlags, kRules } from '../internals';
import { ensureDocumentShape, ensureInsertable, ensureWritable } from '../mutation/validity';
import type { NodeImpl } from '../node';
import {
  documentOf,
  isAttr,
  isDoctype,
  isDocument,
  isElement,
  isFragment,
  isText,
  parentOf,
  rootOf,
} from '../tree';
import type { Contents } from './contents';
import { RangeException } from './range-exception';

export function checksFor(document: Document): RangeChecks {
  return document[kRules].hasLevel2Exceptions ? new Level2Checks(document) : standardChecks;
}

export class RangeChecks {
  ensureUsable(): void {}

  detach(): void {}

  forCopy(): RangeChecks {
    return this;
  }

  /** For a node that is to hold a boundary point. */
  ensureContainer(node: NodeImpl): void {
    if (isDoctype(node)) this.refuseType(`A range cannot lie in ${describe(node)}`);
  }

  /** For a node that is to be selected. */
  ensureChild(node: NodeImpl): void {
    if (parentOf(node) === null)
      this.refuseType(`A range cannot lie around ${describe(node)}, which has no parent`);
  }

  /** For a node that is to have a boundary point beside it. */
  ensureNeighbour(node: NodeImpl): void {
    this.ensureChild(node);
  }

  ensureContent(_node: NodeImpl): void {}

  /** For a node that is to surround the range's contents, and so to go into `container`. */
  ensureWrapper(node: NodeImpl, _container: NodeImpl, _contents: Contents): void {
    if (isDocument(node) || isDoctype(node) || isFragment(node))
      this.refuseType(`Cannot surround a range with ${describe(node)}`);
  }

  refuseCut(message: string): never {
    fail('InvalidStateError', message);
  }

  protected refuseType(message: string): never {
    fail('InvalidNodeTypeError', message);
  }
}

const standardChecks = new RangeChecks();

/** https://www.w3.org/TR/DOM-Level-2-Traversal-Range/ranges.html#Level-2-Range-Interface */
class Level2Checks extends RangeChecks {
  private isDetached = false;

  constructor(private readonly document: Document) {
    super();
  }

  override ensureUsable(): void {
    if (this.isDetached) fail('InvalidStateError', 'The range has been detached');
  }

  override detach(): void {
    this.ensureUsable();
    this.isDetached = true;
  }

  override forCopy(): RangeChecks {
    return new Level2Checks(this.document);
  }

  override ensureContainer(node: NodeImpl): void {
    this.ensureOwn(node);
    const root = rootOf(node);
    const isDeclaration = root[kFlags] & ATTACHED && !isAttr(root);
    if (isDoctype(node) || isDeclaration)
      this.refuseType(`A range cannot lie in ${describe(isDeclaration ? root : node)}`);
  }

  override ensureChild(node: NodeImpl): void {
    this.ensureOwn(node);
    super.ensureChild(node);
    this.ensureContainer(parentOf(node)!);
  }

  override ensureNeighbour(node: NodeImpl): void {
    this.ensureChild(node);
    const root = rootOf(node);
    if (!isDocument(root) && !isFragment(root) && !isAttr(root)) {
      this.refuseType(
        `A range cannot lie beside ${describe(node)}, which is in no document, fragment or attribute`,
      );
    }
  }

  override ensureContent(node: NodeImpl): void {
    if (isDocument(node) || node[kFlags] & ATTACHED)
      this.refuseType(`Cannot put ${describe(node)} into a range`);
  }

  /** The DOM Standard finds these faults only once the contents are out. */
  override ensureWrapper(node: NodeImpl, container: NodeImpl, contents: Contents): void {
    super.ensureWrapper(node, container, contents);
    this.ensureContent(node);
    ensureInsertable(isText(container) ? (parentOf(container) ?? container) : container, node, null);
    ensureDocumentShape(container, [node], null, [node, ...contents.wholeNodes()]);
    ensureWritable(node);
    if (!isElement(node)) fail('HierarchyRequestError', `Cannot give children to ${describe(node)}`);
  }

  override refuseCut(message: string): never {
    throw new RangeException(RangeException.BAD_BOUNDARYPOINTS_ERR, message);
  }

  protected override refuseType(message: string): never {
    throw new RangeException(RangeException.INVALID_NODE_TYPE_ERR, message);
  }

  private ensureOwn(node: NodeImpl): void {
    this.ensureUsable();
    if (documentOf(node) !== this.document)
      fail('WrongDocumentError', `Cannot use ${describe(node)} of another document`);
  }
}
