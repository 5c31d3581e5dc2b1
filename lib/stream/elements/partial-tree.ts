import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kOrigin } from '../../dom/internals';
import type { ParentNode } from '../../dom/parent-node';
import { checkOptions, OBJECT } from '../../ls/arguments';
import { shapeContent } from '../../ls/parsing/tree-options';
import type { Dtd, EntityDeclaration } from '../../xml/declarations';
import type { Scanner } from '../../xml/scanner';
import type { ScannedAttribute, XmlDeclaration, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { type AsyncOptions, asyncOptionRules, openScanner } from '../options';
import { type NodeReadOptions, nodeReadOptionRules, StreamBuilder } from '../stream-builder';
import type { Namespaces } from './path';

/** The options of the readers that select elements by path. */
export interface ElementOptions extends NodeReadOptions, AsyncOptions {
  /** The namespaces of the prefixes in a path. The prefix '' stands for element names that have none. */
  readonly namespaces?: Namespaces;
}

const optionRules = { ...nodeReadOptionRules, ...asyncOptionRules, namespaces: OBJECT };

/** Builds the parts of a document that a subclass wants, while the caller may edit what has been built. */
export abstract class PartialTree implements XmlSink {
  readonly scanner: Scanner;
  readonly document: Document;
  private readonly builder: StreamBuilder;
  /** The document and its open elements, which the caller may meanwhile have moved. */
  private readonly parents: ParentNode[];

  constructor(options: ElementOptions) {
    checkOptions(options, optionRules, 'An element stream');
    this.builder = new StreamBuilder(options, (offset) => this.scanner.locate(offset));
    this.document = this.builder.document;
    this.parents = [this.document];
    this.scanner = openScanner(shapeContent(this, options), options);
  }

  abstract startElement(
    name: XmlName,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void;

  abstract endElement(name: XmlName, offset: number): void;

  /** Whether text, comments and the like are wanted here. */
  protected abstract get keepsContent(): boolean;

  xmlDeclaration(declaration: XmlDeclaration): void {
    this.builder.xmlDeclaration(declaration);
  }

  doctype(dtd: Dtd, offset: number): void {
    this.builder.doctype(dtd, offset);
  }

  text(source: string, start: number, end: number, offset: number): void {
    if (this.keepsContent) this.builder.text(source, start, end, offset);
  }

  cdata(source: string, start: number, end: number, offset: number): void {
    if (this.keepsContent) this.builder.cdata(source, start, end, offset);
  }

  comment(source: string, start: number, end: number, offset: number): void {
    if (this.keepsContent) this.builder.comment(source, start, end, offset);
  }

  processingInstruction(target: string, data: string, offset: number): void {
    if (this.keepsContent) this.builder.processingInstruction(target, data, offset);
  }

  startEntity(entity: EntityDeclaration, offset: number): void {
    this.builder.startEntity(entity, offset);
  }

  endEntity(entity: EntityDeclaration): void {
    this.builder.endEntity(entity);
  }

  skippedEntity(name: string, offset: number): void {
    if (this.keepsContent) this.builder.skippedEntity(name, offset);
  }

  /** The innermost open element that was built, or the document. */
  protected get parent(): ParentNode {
    return this.parents[this.parents.length - 1];
  }

  protected open(
    name: XmlName,
    attributes: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): Element {
    if (this.parents.length === 1) this.document[kOrigin].inputEncoding = this.scanner.inputEncoding;
    this.builder.startElement(name, attributes, count, offset);
    this.parents.push(this.builder.parent);
    return this.builder.parent as Element;
  }

  protected close(): Element {
    this.builder.endElement();
    const element = this.parents.pop() as Element;
    this.builder.parent = this.parent;
    return element;
  }
}
