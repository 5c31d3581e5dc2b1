// MicroXML's data model as JSON, to and from a tree.
import { attributesOf } from '../../dom/attribute-list';
import { TreeBuilder } from '../../dom/building/tree-builder';
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import type { RuleSetName } from '../../dom/rules';
import { NO_SOURCE } from '../../dom/source-position';
import { enclosingElementOf, following, isElement, isText } from '../../dom/tree';
import { checkOptions, describeValue, STRING } from '../../ls/arguments';
import { emptyDocumentFor } from '../../ls/parsing/tree-options';
import type { ScannedAttribute } from '../../xml/sink';
import { XmlName } from '../../xml/xml-name';
import { attributeNameFault, type Fault, nameFault, textFault } from './syntax';
import { checkTree } from './tree-check';

/** An element in the JSON form of the data model. */
export type MicroElement = [
  name: string,
  attributes: Record<string, string>,
  content: (MicroElement | string)[],
];

/** The data model of a document or an element. Adjacent text is joined, and comments are left out. */
export function toMicroJson(tree: Document | Element): MicroElement {
  const root = checkTree(tree, 'toMicroJson');
  const models = new Map<NodeImpl | null, MicroElement>([[root, emptyModelOf(root)]]);
  for (let node = following(root, root); node !== null; node = following(node, root)) {
    const [, , content] = models.get(enclosingElementOf(node))!;
    if (isElement(node)) {
      const model = emptyModelOf(node);
      models.set(node, model);
      content.push(model);
    } else if (isText(node) && node[kValue] !== '') {
      content.push(typeof content.at(-1) === 'string' ? content.pop() + node[kValue] : node[kValue]);
    }
  }
  return models.get(root)!;
}

function emptyModelOf(element: Element): MicroElement {
  const entries = attributesOf(element).map((attribute) => [
    attribute[kName].qualifiedName,
    attribute[kValue],
  ]);
  return [element[kName].qualifiedName, Object.fromEntries(entries), []];
}

/** A document from the data model. What is not MicroXML gets a TypeError that gives its place in the JSON. */
export function fromMicroJson(model: MicroElement, options: { readonly rules?: RuleSetName } = {}): Document {
  checkOptions(options, { rules: STRING }, 'fromMicroJson');
  const document = emptyDocumentFor(options);
  new ModelReader(new TreeBuilder(document)).read(model);
  return document;
}

/** How many steps of its path a message shows. */
const LONGEST_PATH = 8;

class ModelReader {
  /** The open elements, each with the index of the item being read. */
  private readonly open: { readonly model: MicroElement; index: number }[] = [];
  private readonly ancestors = new Set<unknown>();

  constructor(private readonly builder: TreeBuilder) {}

  read(root: unknown): void {
    this.enter(root);
    for (let current; (current = this.open.at(-1)) !== undefined;) {
      const [, , content] = current.model;
      const item = content[++current.index];
      if (current.index >= content.length) this.leave();
      else if (typeof item === 'string') this.addText(item);
      else this.enter(item);
    }
  }

  private enter(model: unknown): void {
    if (!isElementShaped(model))
      this.refuse(`An element is [name, {attributes}, [content]], not ${describeValue(model)}`);
    if (this.ancestors.has(model)) this.refuse(`The element "${model[0]}" contains itself`);
    const [name, attributes] = model;
    this.check(nameFault(name));
    const scanned = Object.entries(attributes).map(([key, value]) => this.toAttribute(key, value));
    this.builder.startElement(new XmlName(null, null, name), scanned, scanned.length, NO_SOURCE);
    this.ancestors.add(model);
    this.open.push({ model, index: -1 });
  }

  private leave(): void {
    this.ancestors.delete(this.open.pop()!.model);
    this.builder.endElement();
  }

  private addText(text: string): void {
    this.check(textFault(text));
    if (text !== '') this.builder.text(text, 0, text.length, NO_SOURCE);
  }

  private toAttribute(key: string, source: unknown): ScannedAttribute {
    if (typeof source !== 'string')
      this.refuse(`The attribute "${key}" must be a string, not ${describeValue(source)}`);
    this.check(attributeNameFault(key) ?? textFault(source));
    const name = new XmlName(null, null, key);
    return {
      name,
      source,
      start: 0,
      end: source.length,
      offset: NO_SOURCE,
      specified: true,
      declaration: null,
      parts: null,
    };
  }

  private check(fault: Fault | null): void {
    if (fault !== null) this.refuse(fault.reason);
  }

  private refuse(reason: string): never {
    const steps = this.open.slice(-LONGEST_PATH).map(({ index }) => `[2][${index}]`);
    throw new TypeError(`${reason} (at model${this.open.length > LONGEST_PATH ? '…' : ''}${steps.join('')})`);
  }
}

function isElementShaped(value: unknown): value is MicroElement {
  if (!Array.isArray(value) || value.length !== 3) return false;
  const [name, attributes, content] = value;
  return (
    typeof name === 'string' &&
    Object.prototype.toString.call(attributes) === '[object Object]' &&
    Array.isArray(content)
  );
}
