import type { SimpleType } from '../../datatypes/simple-type';
import { Invalid } from '../../datatypes/value';
import type { ValueConstraint } from '../components/declarations';
import type { SchemaNode } from '../loading/schema-node';
import type { Compiler } from './compiler';

const ELEMENT_RULES = { both: 'src-element.1', invalid: 'e-props-correct.2', id: 'e-props-correct.5' };
const ATTRIBUTE_RULES = { both: 'src-attribute.1', invalid: 'a-props-correct.2', id: 'a-props-correct.3' };

/** The default or fixed value of an element or attribute. */
export function buildValueConstraint(
  compiler: Compiler,
  node: SchemaNode,
  type: SimpleType,
): ValueConstraint | null {
  const fixed = node.has('fixed');
  const kind = fixed ? 'fixed' : 'default';
  const text = node.text(kind);
  if (text === null) return null;

  const rules = node.tag === 'element' ? ELEMENT_RULES : ATTRIBUTE_RULES;
  if (fixed && node.has('default')) {
    return compiler.report(node, rules.both, `<${node.tag}> cannot have both a default and a fixed value`);
  }
  if (type.role === 'ID') return compiler.report(node, rules.id, `An ID cannot have a ${kind} value`);
  const { resolvePrefix } = node;
  const value = type.parse(text, resolvePrefix);
  if (value instanceof Invalid)
    return compiler.report(node, rules.invalid, `The ${kind} value ${value.message}`);
  return { fixed, text, resolvePrefix, value };
}
