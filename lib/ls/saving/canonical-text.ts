// How Canonical XML spells and orders things. https://www.w3.org/TR/xml-c14n#ProcessingModel
import { kName, kNodeName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { COMMENT_NODE } from '../../dom/node-type';
import { isAttr, isText, typeOf } from '../../dom/tree';
import type { WrittenAttribute } from '../writer/written-attribute';

const references: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

const referenceTo = (character: string): string => references[character];

export function attributeMarkup({ [kName]: name, [kValue]: value }: WrittenAttribute): string {
  return ` ${name.qualifiedName}="${value.replace(/[&<"\t\n\r]/g, referenceTo)}"`;
}

/** For any node that has a value. */
export function leafMarkup(node: NodeImpl): string {
  const data = node[kValue]!;
  if (isAttr(node)) return attributeMarkup(node);
  if (isText(node)) return data.replace(/[&<>\r]/g, referenceTo);
  if (typeOf(node) === COMMENT_NODE) return `<!--${data}-->`;
  return `<?${node[kNodeName]()}${data && ` ${data}`}?>`;
}

/** Unlike `<`, it puts the characters that take two units last. */
export function byCodePoint(first: string, second: string): number {
  let index = 0;
  while (index < first.length && first[index] === second[index]) index++;
  return (first.codePointAt(index) ?? -1) - (second.codePointAt(index) ?? -1);
}
