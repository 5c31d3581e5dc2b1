import type { SchemaNode } from '../loading/schema-node';
import type { Compiler } from './compiler';

/**
 * Whether a local element or attribute has either a name, or a reference and none of the attributes in
 * `declaring`. https://www.w3.org/TR/xmlschema-1/#src-element and #src-attribute
 */
export function checkNameOrReference(
  compiler: Compiler,
  node: SchemaNode,
  declaring: readonly string[],
): boolean {
  const rule = node.tag === 'element' ? 'src-element.2' : 'src-attribute.3';
  if (node.has('name') === node.has('ref')) {
    compiler.report(node, `${rule}.1`, `<${node.tag}> needs either the attribute "name" or "ref"`);
    return false;
  }
  if (node.has('name')) return true;
  const attributes = declaring.filter((name) => node.has(name)).map((name) => `the attribute "${name}"`);
  for (const extra of [...attributes, ...node.children.map(({ tag }) => `a <${tag}>`)]) {
    compiler.report(node, `${rule}.2`, `<${node.tag}> cannot have both "ref" and ${extra}`);
  }
  return true;
}
