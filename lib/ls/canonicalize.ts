import { features } from '../dom/features';
import type { NodeImpl } from '../dom/node';
import { toNode } from '../dom/tree';
import { BOOLEAN, checkOptions, isCallback, type OptionRules } from './arguments';
import type { LSSerializerFilter } from './constants';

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
  /** Is asked about each node and attribute. What it rejects goes with its content; what it skips goes alone. */
  readonly filter?: LSSerializerFilter;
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
  filter: ['a function or an object with acceptNode', (value) => isCallback(value, 'acceptNode')],
  nodes: ['an iterable of nodes', (value) => typeof value === 'object' && Symbol.iterator in value!],
};

/** Canonical XML 1.0 of a document or of a subtree in its context. Its UTF-8 is what a signature digests. */
export function canonicalize(node: NodeImpl, options: CanonicalizeOptions = {}): string {
  const root = toNode(node, 'canonicalize');
  checkOptions(options, optionRules, 'canonicalize');
  return features.loadAndSave.canonicalize(root, options);
}
