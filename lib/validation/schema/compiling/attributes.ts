// https://www.w3.org/TR/xmlschema-1/#declare-attribute and #declare-attributeGroup
import { XSI_NAMESPACE } from '../../../xml/namespaces';
import { ANY_SIMPLE_TYPE } from '../../datatypes/built-in-types';
import { quote } from '../../datatypes/value';
import {
  type AttributeDeclaration,
  type AttributeSet,
  type AttributeUse,
  keepsFixedValue,
} from '../components/declarations';
import type { Wildcard } from '../components/wildcard';
import type { SchemaNode } from '../loading/schema-node';
import type { Compiler } from './compiler';
import { checkNameOrReference } from './references';
import { checkUsable, simpleTypeOf } from './simple-types';
import { buildValueConstraint } from './value-constraints';
import { buildWildcard } from './wildcards';

export function buildAttributeDeclaration(compiler: Compiler, node: SchemaNode): AttributeDeclaration {
  const { name } = node;
  if (name.name === 'xmlns')
    compiler.report(node, 'no-xmlns', 'No attribute can be declared with the name "xmlns"');
  if (name.namespace === XSI_NAMESPACE)
    compiler.report(node, 'no-xsi', `No attribute can be declared in ${XSI_NAMESPACE}`);
  const type = simpleTypeOf(compiler, node, 'type', 'src-attribute.4') ?? ANY_SIMPLE_TYPE;
  checkUsable(compiler, node, type);
  return { ...name, type, valueConstraint: buildValueConstraint(compiler, node, type) };
}

/** The attributes among a node's children, joined with those of its base if it is an extension or restriction. */
export function buildAttributeSet(compiler: Compiler, node: SchemaNode, base?: AttributeSet): AttributeSet {
  const inGroup = node.tag === 'attributeGroup';
  const isExtension = node.tag === 'extension';
  const uses = new Map(isExtension ? base?.uses : null);
  const prohibited = new Set<string>();
  const add = (use: AttributeUse, source: SchemaNode): void => {
    const { key, name } = use.declaration;
    if ((uses.get(key) ?? use) !== use) {
      compiler.report(
        source,
        inGroup ? 'ag-props-correct.2' : 'ct-props-correct.4',
        `The attribute "${name}" is declared twice`,
      );
    }
    uses.set(key, use);
  };

  const ownWildcard = node.child('anyAttribute');
  let wildcard: Wildcard | null = ownWildcard && buildWildcard(ownWildcard);
  for (const child of node.children) {
    if (child.tag === 'attribute') {
      const use = buildAttributeUse(compiler, child);
      if (use === null) continue;
      if (child.text('use') === 'prohibited') prohibited.add(use.declaration.key);
      else add(use, child);
    } else if (child.tag === 'attributeGroup') {
      const group = compiler.resolve('attributeGroup', child, 'ref');
      for (const use of group?.uses.values() ?? []) add(use, child);
      if (group?.wildcard) wildcard = wildcard?.intersection(group.wildcard) ?? group.wildcard;
    }
  }

  if (wildcard?.isExpressible === false) {
    compiler.report(
      node,
      inGroup ? 'src-attribute_group.2' : 'src-ct.4',
      'No wildcard can express the intersection of these attribute wildcards',
    );
  } else if (isExtension && base?.wildcard) {
    wildcard = wildcard?.union(base.wildcard) ?? base.wildcard;
    if (!wildcard.isExpressible)
      compiler.report(
        node,
        'src-ct.5',
        "No wildcard can express the union of this attribute wildcard and the base type's",
      );
  }
  if (!isExtension) {
    for (const [key, use] of base?.uses ?? []) if (!uses.has(key) && !prohibited.has(key)) uses.set(key, use);
  }
  compiler.spend(node, uses.size);

  const ids = [...uses.values()].map((use) => use.declaration).filter(({ type }) => type.role === 'ID');
  if (ids.length > 1) {
    compiler.report(
      node,
      inGroup ? 'ag-props-correct.3' : 'ct-props-correct.5',
      `Only one attribute may be an ID, but "${ids[0].name}" and "${ids[1].name}" both are`,
    );
  }
  return { uses, wildcard };
}

function buildAttributeUse(compiler: Compiler, node: SchemaNode): AttributeUse | null {
  if (!checkNameOrReference(compiler, node, ['type', 'form'])) return null;
  const use = node.text('use') ?? 'optional';
  if (node.has('default') && use !== 'optional') {
    compiler.report(node, 'src-attribute.2', `An attribute with a default must be optional, not ${use}`);
  }
  const required = use === 'required';
  if (node.has('name')) {
    const declaration = buildAttributeDeclaration(compiler, node);
    return { declaration, required, valueConstraint: declaration.valueConstraint };
  }

  const declaration = compiler.resolve('attribute', node, 'ref');
  if (declaration === null) return null;
  const inherited = declaration.valueConstraint;
  const valueConstraint = buildValueConstraint(compiler, node, declaration.type) ?? inherited;
  if (!keepsFixedValue(valueConstraint, inherited)) {
    compiler.report(
      node,
      'au-props-correct.2',
      `The attribute "${declaration.name}" is fixed at ${quote(inherited!.text)} by its declaration`,
    );
  }
  return { declaration, required, valueConstraint };
}
