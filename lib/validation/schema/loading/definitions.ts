import type { SymbolSpace } from '../components/grammar';
import type { Problems } from './schema-error';
import type { SchemaDocument, SchemaNode } from './schema-node';

export type GlobalSpace = Exclude<SymbolSpace, 'identityConstraint'>;

export const SPACE_NAMES: Record<SymbolSpace, string> = {
  type: 'type',
  element: 'element',
  attribute: 'attribute',
  group: 'group',
  attributeGroup: 'attribute group',
  notation: 'notation',
  identityConstraint: 'key or unique constraint',
};

export function spaceOf({ tag }: SchemaNode): GlobalSpace {
  return tag.endsWith('Type') ? 'type' : (tag as GlobalSpace);
}

const entryOf = (node: SchemaNode): string => `${spaceOf(node)} ${node.name.key}`;
const describe = (node: SchemaNode): string => `${SPACE_NAMES[spaceOf(node)]} "${node.text('name')}"`;
const globalsOf = ({ root }: SchemaDocument): SchemaNode[] =>
  root.children.filter((node) => node.has('name'));

/** Which element of which document defines each global name. */
export class Definitions {
  readonly namespaces = new Set<string | null>();
  /** Redefined groups that do not build on their originals, and so must restrict them. */
  readonly restrictions = new Map<SchemaNode, SchemaNode>();
  private readonly nodes = new Map<string, SchemaNode>();
  private readonly documents = new Set<SchemaDocument>();

  constructor(private readonly problems: Problems) {}

  get all(): Iterable<SchemaNode> {
    return this.nodes.values();
  }

  find(space: GlobalSpace, key: string): SchemaNode | null {
    return this.nodes.get(`${space} ${key}`) ?? null;
  }

  /** False if the document was there already. */
  add(document: SchemaDocument): boolean {
    if (this.documents.has(document)) return false;
    this.documents.add(document);
    this.namespaces.add(document.targetNamespace);
    for (const node of globalsOf(document)) {
      const first = this.nodes.get(entryOf(node));
      if (first === undefined) this.nodes.set(entryOf(node), node);
      else this.reportTwice(node, first);
    }
    return true;
  }

  /** The document that another seems to be a copy of, in that all it defines is defined already. */
  originalOf(document: SchemaDocument): SchemaDocument | null {
    if (this.documents.has(document)) return null;
    const originals = globalsOf(document).map((node) => this.nodes.get(entryOf(node)));
    return originals.includes(undefined) ? null : (originals[0]?.document ?? null);
  }

  /** Applies each `<redefine>` to the document that it names. https://www.w3.org/TR/xmlschema-1/#src-redefine */
  redefine(redefined: ReadonlyMap<SchemaNode, SchemaDocument>): void {
    // A document that redefines another has more parts than it, so this order puts inner redefinitions first.
    const innermostFirst = [...redefined]
      .map(([node, document]) => ({ node, parts: allPartsOf(document) }))
      .sort((a, b) => a.parts.size - b.parts.size);
    for (const { node: redefine, parts } of innermostFirst) {
      for (const node of redefine.children) {
        const original = this.nodes.get(entryOf(node));
        if (original !== undefined && parts.has(original.document)) {
          this.nodes.set(entryOf(node), node);
          if (spaceOf(node) === 'type') this.linkType(node, original);
          else this.linkGroup(node, original);
        } else if (original?.parent!.tag === 'redefine') {
          this.reportTwice(node, original);
        } else {
          const message = `"${redefine.text('schemaLocation')}" has no ${describe(node)} to redefine`;
          this.problems.error(node.position, 'src-redefine', message);
        }
      }
    }
  }

  private linkType(node: SchemaNode, original: SchemaNode): void {
    const holder = node.child('simpleContent', 'complexContent') ?? node;
    const derivation = holder.child('restriction', 'extension');
    if (derivation?.references('base')[0]?.key === node.name.key && node.tag === original.tag) {
      derivation.original = original;
    } else {
      const message = `The redefinition of the ${describe(node)} must be a <${original.tag}> with that type as its base`;
      this.problems.error(node.position, 'src-redefine.5', message);
    }
  }

  private linkGroup(node: SchemaNode, original: SchemaNode): void {
    const { key } = node.name;
    const [reference, second] = node
      .descendants()
      .filter((inner) => inner.tag === node.tag && inner.references('ref')[0].key === key);
    if (reference === undefined) {
      this.restrictions.set(node, original);
      return;
    }
    reference.original = original;
    const repeats = ['minOccurs', 'maxOccurs'].some(
      (name) => (reference.attributes.get(name)?.data ?? '1') !== '1',
    );
    if (second !== undefined || repeats) {
      const message = `The redefinition of the ${describe(node)} may use the original exactly once, or not at all`;
      this.problems.error(
        (second ?? reference).position,
        `src-redefine.${node.tag === 'group' ? 6 : 7}.1`,
        message,
      );
    }
  }

  private reportTwice(node: SchemaNode, first: SchemaNode): void {
    const { line, systemId } = first.position;
    const place = `line ${line}${first.document === node.document ? '' : ` of ${systemId ?? 'another document'}`}`;
    this.problems.error(
      node.position,
      'sch-props-correct.2',
      `The ${describe(node)} is already defined, on ${place}`,
    );
  }
}

function allPartsOf(document: SchemaDocument): Set<SchemaDocument> {
  const parts = new Set([document]);
  for (const part of parts) for (const inner of part.parts) parts.add(inner);
  return parts;
}
