// https://www.w3.org/TR/xmlschema-1/#declare-key
import {
  type IdentityConstraint,
  parsePathExpression,
  type PathExpression,
  PathSyntaxError,
} from '../components/identity-constraint';
import type { SchemaNode } from '../loading/schema-node';
import type { Compiler } from './compiler';

export function buildIdentityConstraints(compiler: Compiler, element: SchemaNode): IdentityConstraint[] {
  return element.children.filter((child) => child.has('name')).map((node) => buildConstraint(compiler, node));
}

function buildConstraint(compiler: Compiler, node: SchemaNode): IdentityConstraint {
  const [selector, ...fields] = node.children.map((child) => buildPath(compiler, child));
  const category = node.tag as IdentityConstraint['category'];
  const constraint: IdentityConstraint = {
    ...node.name,
    category,
    selector,
    fields,
    referenced: null,
    isReferenced: false,
  };
  const all = compiler.grammar.all('identityConstraint');
  if (all.has(constraint.key)) {
    compiler.report(
      node,
      'sch-props-correct.2',
      `There is already an identity constraint "${constraint.name}"`,
    );
  }
  all.set(constraint.key, constraint);
  if (category === 'keyref') compiler.later('references', () => link(compiler, node, constraint));
  return constraint;
}

function link(compiler: Compiler, node: SchemaNode, keyref: IdentityConstraint): void {
  const key = (keyref.referenced = compiler.resolve('identityConstraint', node, 'refer'));
  if (key === null) return;
  key.isReferenced = true;
  if (key.category === 'keyref') {
    compiler.report(
      node,
      'c-props-correct.1',
      `"${key.name}" is a keyref; expected a key or unique constraint`,
    );
  } else if (key.fields.length !== keyref.fields.length) {
    const counts = `${keyref.fields.length} against ${key.fields.length}`;
    compiler.report(
      node,
      'c-props-correct.2',
      `The keyref "${keyref.name}" must have as many fields as "${key.name}", but has ${counts}`,
    );
  }
}

function buildPath(compiler: Compiler, node: SchemaNode): PathExpression {
  const source = node.text('xpath')!;
  const role = node.tag as 'selector' | 'field';
  try {
    return parsePathExpression(source, role, node.resolvePrefix);
  } catch (error) {
    if (!(error instanceof PathSyntaxError)) throw error;
    const rule = role === 'selector' ? 'c-selector-xpath' : 'c-fields-xpaths';
    compiler.report(
      node,
      rule,
      `The ${role} "${source}" is outside the XPath that schemas allow: ${error.message}`,
    );
    return { source, alternatives: [] };
  }
}
