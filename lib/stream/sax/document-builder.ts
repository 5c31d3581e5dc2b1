import { SaxConsumer } from './consumer';
import type { SaxLocator } from './handler';
import { TreeBuilder } from '../../dom/building/tree-builder';
import type { Document } from '../../dom/document';
import { kOrigin } from '../../dom/internals';
import { NO_SOURCE } from '../../dom/source-position';
import { checkOptions } from '../../ls/arguments';
import {
  emptyDocumentFor,
  shapeContent,
  treeOptionRules,
  type TreeOptions,
} from '../../ls/parsing/tree-options';
import type { SourcePosition } from '../../xml/declarations';
import type { XmlSink } from '../../xml/sink';

/** A SAX handler that builds one Document, with its doctype and declarations. */
export class DocumentBuilder extends SaxConsumer {
  /** It is complete once `endDocument` has come. */
  readonly document: Document;
  /** @internal */
  protected readonly sink: XmlSink;
  private locator: SaxLocator | null = null;

  constructor(options: TreeOptions = {}) {
    super();
    checkOptions(options, treeOptionRules, 'DocumentBuilder');
    const { entityReferences } = options;
    this.document = emptyDocumentFor(options);
    const builder = new TreeBuilder(this.document, { entityReferences, sourceAt: () => this.position() });
    this.sink = shapeContent(builder, options);
  }

  setDocumentLocator(locator: SaxLocator): void {
    this.locator = locator;
    this.document[kOrigin].uri = locator.systemId ?? null;
  }

  private position(): SourcePosition | number {
    if (this.locator === null) return NO_SOURCE;
    const { line, column } = this.locator;
    return { line, column, systemId: this.document[kOrigin].uri };
  }
}
