import { XSD_NAMESPACE, XSI_NAMESPACE } from '../../../xml/namespaces';
import type { SchemaParticle } from '../components/complex-type';
import { type Components, Grammar, type SymbolSpace } from '../components/grammar';
import { type ComponentName, describeNamespace } from '../components/names';
import type { Composition, LoadContext } from '../loading/composition';
import { type GlobalSpace, SPACE_NAMES, spaceOf } from '../loading/definitions';
import { MAX_NESTING } from '../loading/limits';
import type { Problems } from '../loading/schema-error';
import type { SchemaNode } from '../loading/schema-node';
import { VERSION_1_1 } from '../loading/syntax';

export type Builders = {
  [Space in GlobalSpace]: (compiler: Compiler, node: SchemaNode) => Components[Space];
};

/** Work that has to wait for all the work of the stages before it. */
const STAGES = ['element types', 'references', 'constraints'] as const;
type Stage = (typeof STAGES)[number];

const CIRCULARITY_RULES: Record<string, string> = {
  simpleType: 'st-props-correct.2',
  complexType: 'ct-props-correct.3',
  element: 'e-props-correct.6',
  group: 'mg-props-correct.2',
  attributeGroup: 'src-attribute_group.3',
};

/** Turns definitions into components, each when it is first referred to. */
export class Compiler {
  readonly grammar: Grammar;
  /** Null while a definition is being built. */
  private readonly built = new Map<SchemaNode, { component: unknown; height: number } | null>();
  private readonly pending = new Map<Stage, (() => void)[]>(STAGES.map((stage) => [stage, []]));
  private readonly sizes = new Map<readonly SchemaParticle[], number>();
  private size = 0;
  private depth = 0;
  /** The longest chain of definitions under the one being built, whether they were built now or earlier. */
  private height = 0;
  private hasGaps = false;

  constructor(
    private readonly composition: Composition,
    private readonly builders: Builders,
    private readonly context: LoadContext,
    private readonly problems: Problems,
  ) {
    this.grammar = new Grammar(context.base);
  }

  compile(): Grammar {
    const { definitions } = this.composition;
    for (const namespace of definitions.namespaces) this.grammar.namespaces.add(namespace);
    for (const node of definitions.all) {
      const space = spaceOf(node);
      const { key } = node.name;
      if (!this.isInherited(space, key)) this.grammar.all(space).set(key, this.define(space, node)!);
    }
    for (const [stage, tasks] of this.pending) {
      // Stand-ins for what is missing would break constraints that the schema itself may well keep.
      if (stage === 'constraints' && this.hasGaps) break;
      for (const task of tasks) task();
    }
    return this.grammar;
  }

  report(node: SchemaNode, code: string, message: string): null {
    this.problems.error(node.position, code, message);
    return null;
  }

  later(stage: Stage, task: () => void): void {
    this.pending.get(stage)!.push(task);
  }

  /** Whether a component belongs to the grammar that this one adds to. */
  isInherited(space: SymbolSpace, key: string): boolean {
    return this.context.base.find(space, key) !== null;
  }

  /** The component that an attribute names. Null, after a report, if there is none. */
  resolve<Space extends SymbolSpace>(
    space: Space,
    node: SchemaNode,
    attribute: string,
    name: ComponentName = node.references(attribute)[0],
  ): Components[Space] | null {
    const { targetNamespace, importedNamespaces } = node.document;
    const visible = [targetNamespace, XSD_NAMESPACE, XSI_NAMESPACE];
    const subject = `${SPACE_NAMES[space]} "${name.name}" in ${describeNamespace(name.namespace)}`;
    if (!visible.includes(name.namespace) && !importedNamespaces.has(name.namespace)) {
      const remedy = name.namespace === null ? 'a prefix or an <import>' : 'an <import>';
      return this.gap(
        node,
        'src-resolve.4',
        `This document cannot refer to the ${subject} without ${remedy}`,
      );
    }
    if (node.original !== null) return this.define(space, node.original);

    const known = this.grammar.find(space, name.key);
    if (this.isInherited(space, name.key)) return known;
    const definition =
      space === 'identityConstraint' ? null : this.composition.definitions.find(space, name.key);
    if (definition !== null) return this.define(space, definition);
    if (known !== null) return known;

    if (name.namespace === XSD_NAMESPACE && VERSION_1_1.types.includes(name.name)) {
      return this.gap(node, VERSION_1_1.code, VERSION_1_1.explain(`The type ${name.name}`));
    }
    for (const { namespace, problem } of this.composition.unread) {
      if (namespace === name.namespace && !this.problems.errors.includes(problem))
        this.problems.errors.push(problem);
    }
    return this.gap(node, 'src-resolve', `There is no ${subject}`);
  }

  /** The component of a global definition. Null, after a report, if it depends on itself. */
  define<Space extends SymbolSpace>(space: Space, node: SchemaNode): Components[Space] | null {
    let entry = this.built.get(node);
    if (entry === null) {
      const message = `The ${SPACE_NAMES[space]} "${node.text('name')}" is defined in terms of itself`;
      return this.gap(node, CIRCULARITY_RULES[node.tag], message);
    }
    if (entry === undefined) {
      this.built.set(node, null);
      this.built.set(node, (entry = this.measure(node, () => this.builders[spaceOf(node)](this, node))));
    }
    this.height = Math.max(this.height, entry.height);
    return entry.component as Components[Space];
  }

  /** Builds an anonymous component within another. */
  nested<Component>(node: SchemaNode, build: () => Component): Component {
    return this.measure(node, build).component;
  }

  /** Counts parts of the schema against its limit, before they take time or memory. */
  spend(node: SchemaNode, amount: number): void {
    const { maxSchemaSize } = this.context.limits;
    if ((this.size += amount) <= maxSchemaSize) return;
    const message = `With its groups and bases written out, the schema has more than ${maxSchemaSize} parts`;
    this.problems.abort(node.position, 'limit-exceeded', `${message} (limits.maxSchemaSize)`);
  }

  /** How many particles there would be if every reference to a group were written out. */
  sizeOf(particle: SchemaParticle): number {
    if (particle.kind === 'term') return 1;
    let size = this.sizes.get(particle.particles);
    if (size === undefined) {
      size = particle.particles.reduce((sum, member) => sum + this.sizeOf(member), 1);
      this.sizes.set(particle.particles, size);
    }
    return size;
  }

  private measure<Component>(
    node: SchemaNode,
    build: () => Component,
  ): { component: Component; height: number } {
    const outer = this.height;
    this.height = 0;
    this.checkNesting(node, ++this.depth);
    const component = build();
    this.depth--;
    const height = this.height + 1;
    this.checkNesting(node, height);
    this.height = Math.max(outer, height);
    return { component, height };
  }

  private checkNesting(node: SchemaNode, levels: number): void {
    if (levels <= MAX_NESTING) return;
    this.problems.abort(
      node.position,
      'limit-exceeded',
      `Definitions build on each other more than ${MAX_NESTING} deep`,
    );
  }

  private gap(node: SchemaNode, code: string, message: string): null {
    this.hasGaps = true;
    return this.report(node, code, message);
  }
}
