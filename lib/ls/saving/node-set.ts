import type { NodeImpl } from '../../dom/node';
import { isNode } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import type { NamespaceNode } from '../canonicalize';

const NAMESPACE_NODE = 13;
const NONE: ReadonlySet<string> = new Set();

/** An XPath node-set. Its namespace nodes are known by element and prefix, '' being the default. */
export class NodeSet {
  private readonly nodes = new Set<unknown>();
  private readonly prefixes = new Map<NodeImpl | null, Set<string>>();

  constructor(members: Iterable<NodeImpl | NamespaceNode>) {
    for (const member of members) {
      if (member?.nodeType === NAMESPACE_NODE) {
        const { ownerElement, prefix } = member as NamespaceNode;
        this.prefixes.set(ownerElement, (this.prefixes.get(ownerElement) ?? new Set()).add(prefix ?? ''));
      } else {
        this.nodes.add(isNode(member) ? member : wrongType(member, 'nodes', 'The option "nodes"'));
      }
    }
  }

  has(node: NodeImpl): boolean {
    return this.nodes.has(node);
  }

  prefixesOf(element: NodeImpl | null): ReadonlySet<string> {
    return this.prefixes.get(element) ?? NONE;
  }
}
