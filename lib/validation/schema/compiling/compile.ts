import type { ResolvedEntity } from '../../../xml/scan-options';
import type { Grammar } from '../components/grammar';
import type { ComponentName } from '../components/names';
import { findAttributeFaults } from '../constraints/complex-restriction';
import { findParticleFault } from '../constraints/particle-restriction';
import { Composition, type LoadContext } from '../loading/composition';
import { Problems, type SchemaProblem } from '../loading/schema-error';
import type { SchemaNode } from '../loading/schema-node';
import { buildAttributeDeclaration, buildAttributeSet } from './attributes';
import { type Builders, Compiler } from './compiler';
import { buildComplexType } from './complex-types';
import { buildElementDeclaration } from './elements';
import { buildModelGroup } from './particles';
import { buildSimpleType } from './simple-types';

const BUILDERS: Builders = {
  type: (compiler, node) => (node.tag === 'simpleType' ? buildSimpleType : buildComplexType)(compiler, node),
  element: buildElementDeclaration,
  attribute: buildAttributeDeclaration,
  group: (compiler, node) => buildModelGroup(compiler, node.children[0]),
  attributeGroup: buildAttributeSet,
  notation: buildNotation,
};

/** @throws SchemaError */
export function compileSchema(
  sources: readonly ResolvedEntity[],
  context: LoadContext,
): { grammar: Grammar; warnings: SchemaProblem[] } {
  const problems = new Problems();
  const composition = new Composition(sources, context, problems);
  const compiler = new Compiler(composition, BUILDERS, context, problems);
  for (const [node, original] of composition.definitions.restrictions)
    checkRedefinition(compiler, node, original);
  const grammar = compiler.compile();
  problems.throwIfAny();
  return { grammar, warnings: [...composition.unread.map(({ problem }) => problem), ...problems.warnings] };
}

function buildNotation(compiler: Compiler, node: SchemaNode): ComponentName {
  if (!node.has('public') && !node.has('system')) {
    compiler.report(node, 'n-props-correct', '<notation> needs the attribute "public" or "system"');
  }
  return node.name;
}

/** https://www.w3.org/TR/xmlschema-1/#src-redefine, clauses 6.2 and 7.2 */
function checkRedefinition(compiler: Compiler, node: SchemaNode, original: SchemaNode): void {
  const report = (code: string, reason: string): null =>
    compiler.report(
      node,
      code,
      `The redefinition of "${node.text('name')}" must use or restrict the original: ${reason}`,
    );
  if (node.tag === 'group') {
    const [group, base] = [node, original].map((definition) => compiler.define('group', definition)!);
    compiler.spend(node, compiler.sizeOf(group) + compiler.sizeOf(base));
    compiler.later('constraints', () => {
      const fault = findParticleFault(group, base);
      if (fault !== null) report('src-redefine.6.2.2', fault.message);
    });
  } else {
    const [group, base] = [node, original].map((definition) =>
      compiler.define('attributeGroup', definition)!,
    );
    compiler.later('constraints', () => {
      for (const fault of findAttributeFaults(group, base)) report('src-redefine.7.2.2', fault.message);
    });
  }
}
