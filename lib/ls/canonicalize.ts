import { features } from '../dom/features';
import type { NodeImpl } from '../dom/node';
import { toNode } from '../dom/tree';
import { BOOLEAN, checkOptions, FUNCTION, type OptionRules } from './arguments';

/** A node of XPath's namespace axis. */
export interface NamespaceNode {
  readonly nodeType: number;
  readonly ownerElement: NodeImpl | null;
  readonly prefix?: string | null;
}

export interface CanonicalizeOptions {
  /** Exclusive XML Canonicalization, which declares only the namespaces in use. */
  readonly exclusive?: boolean;
  /** Keep comments. */
  readonly comments?: boolean;
  /** The InclusiveNamespaces PrefixList of the exclusive form, with '#default' for the default namespace. */
  readonly inclusivePrefixes?: readonly string[];
  /** Returns false for a node or attribute to be left out, with all that is in it. */
  readonly filter?: (node: NodeImpl) => boolean;
  /** Write only these, as XPath selected them: an element does not bring its content, attributes or namespaces. */
  readonly nodes?: Iterable<NodeImpl | NamespaceNode>;
}

const optionRules: OptionRules<CanonicalizeOptions> = {
  exclusive: BOOLEAN,
  comments: BOOLEAN,
  inclusivePrefixes: [
    'an array of prefixes',
    (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
  ],
  filter: FUNCTION,
  nodes: ['an iterable of nodes', (value) => typeof value === 'object' && Symbol.iterator in value!],
};

/** Canonical XML 1.0 of a document or of a subtree in its context. Its UTF-8 is what a signature digests. */
export function canonicalize(node: NodeImpl, options: CanonicalizeOptions = {}): string {
  const root = toNode(node, 'canonicalize');
  checkOptions(options, optionRules, 'canonicalize');
  return features.loadAndSave.canonicalize(root, options);
}
