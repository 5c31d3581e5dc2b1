import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { CDATA_SECTION_NODE } from '../../dom/node-type';
import { documentOf, typeOf } from '../../dom/tree';
import { checkOptions } from '../../ls/arguments';
import { createWriter, formatOptionRules, type FormatOptions } from '../../ls/serialize';
import { TreeWriter } from '../../ls/writer/tree-writer';
import { fromMicroJson, type MicroElement } from './data-model';
import { hexReference } from './scanning';
import { checkTree } from './tree-check';

/** Only in a comment can the XML writer's output hold "&#" that starts no reference. */
const COMMENT_OR_DECIMAL_REFERENCE = /<!--.*?-->|&#(\d+);/gs;

/** Writes a tree or a data model as MicroXML, or throws an error that says what MicroXML cannot hold and where. */
export function serializeMicroXml(
  source: Document | Element | MicroElement,
  options: FormatOptions = {},
): string {
  checkOptions(options, formatOptionRules, 'serializeMicroXml');
  const tree = Array.isArray(source) ? fromMicroJson(source) : source;
  if (tree === source) checkTree(tree, 'serializeMicroXml');
  const writer = createWriter(options);
  new TreeWriter(writer, { choose: cdataAsText, keepsReference: () => false }).write(tree);
  return writer
    .take()
    .replace(COMMENT_OR_DECIMAL_REFERENCE, (found, digits) =>
      digits ? hexReference(Number(digits)) : found,
    );
}

function cdataAsText(node: NodeImpl): NodeImpl {
  return typeOf(node) === CDATA_SECTION_NODE ? documentOf(node).createTextNode(node[kValue]!) : node;
}
