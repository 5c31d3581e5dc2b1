import { Replay } from '../../../dom/building/replay';
import type { Document } from '../../../dom/document';
import type { Element } from '../../../dom/element';
import { kDtd, kName, kOrigin } from '../../../dom/internals';
import { bindingsIn } from '../../../dom/namespace-bindings';
import type { NodeImpl } from '../../../dom/node';
import { positionOf } from '../../../dom/source-position';
import { documentOf, enclosingElementOf, isElement } from '../../../dom/tree';
import type { ValidationError } from '../assessment/reporter';
import { SchemaValidator, type ValidatorOptions } from '../assessment/validator';
import type { Grammar } from '../components/grammar';
import { Annotator } from './annotator';
import { SavedNames } from './saved-names';

export interface TreeValidationOptions extends Pick<ValidatorOptions, 'loadHint' | 'optional'> {
  /** Adds types, IDs and defaults to the tree, and marks white space in element content. */
  readonly annotate: boolean;
  /** With `annotate`, also replaces values by their normalised forms. */
  readonly normalize: boolean;
  /** May throw to stop. */
  onError(error: ValidationError, node: NodeImpl): void;
}

const grammars = new WeakMap<Document, Grammar>();

/** The schema that last annotated a document, with what the document's hints added to it. */
export function grammarOf(document: Document): Grammar | null {
  return grammars.get(document) ?? null;
}

/** Validates a document, or an element as if it were a root. Returns whether there was a schema for the root. */
export function validateTree(
  grammar: Grammar,
  node: Document | Element,
  options: TreeValidationOptions,
): boolean {
  const document = documentOf(node);
  const root = isElement(node) ? node : node.documentElement;
  const nowhere = { line: 0, column: 0, systemId: document[kOrigin].uri };
  if (root === null) {
    if (!options.optional)
      options.onError(
        { code: 'missing-root', message: 'The document has no root element', path: '/', ...nowhere },
        node,
      );
    return false;
  }

  const nodeAt = (offset: number): NodeImpl => replay.nodeAt(offset);
  const annotator = options.annotate ? new Annotator(nodeAt, options.normalize) : null;
  const bindings = [...bindingsIn(enclosingElementOf(root))];
  const validator = new SchemaValidator(grammar, {
    loadHint: options.loadHint,
    optional: options.optional,
    observer: annotator,
    bindings,
    locate: (offset) => positionOf(nodeAt(offset)) ?? nowhere,
    onError: (error, { offset }) => options.onError(error, nodeAt(offset)),
  });
  const replay = new Replay(new SavedNames(validator, bindings));
  const dtd = document[kDtd];
  if (dtd !== null) validator.doctype(dtd, -1);
  replay.run(root);
  annotator?.applyEdits();

  const used = validator.catalog.grammar;
  const isKnown = used.namespaces.has(root[kName].namespaceURI);
  if (options.annotate && isKnown && root === document.documentElement) grammars.set(document, used);
  return isKnown;
}
