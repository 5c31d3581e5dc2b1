import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { readablePathOf } from '../paths';
import { align, type Likeness, type Pair } from './alignment';
import { childItemsOf, type CompareOptions, type Item, rootItem } from './items';

/** One way in which two trees differ. */
export interface Difference {
  readonly kind: 'added' | 'removed' | 'changed';
  /** To the node in the left tree, or to an added one in the right tree, such as `/order/item[2]/@count`. */
  readonly path: string;
  /** Null for a node that was added. */
  readonly left: NodeImpl | null;
  /** Null for a node that was removed. */
  readonly right: NodeImpl | null;
  readonly message: string;
}

interface Subtree {
  readonly item: Item;
  children: Subtree[];
  /** The same for equal subtrees of either tree. */
  identity: number;
}

/** What turns the left tree into the right one, in document order. A node that moved is removed and added. */
export function diff(left: NodeImpl, right: NodeImpl, options: CompareOptions = {}): Difference[] {
  const identities = new Map<string, number>();
  const [lefts, rights] = [left, right].map((node) => [
    identify(rootItem(node, options, 'diff'), options, identities),
  ]);
  const differences: Difference[] = [];
  const pending: Pair<Subtree>[] = align(lefts, rights, likeness).reverse();
  while (pending.length > 0) {
    const [before, after] = pending.pop()!;
    if (before?.identity === after?.identity) continue;
    for (const difference of differencesOf(before?.item, after?.item)) differences.push(difference);
    if (before === null || after === null) continue;
    for (const pair of align(before.children, after.children, likeness).reverse()) pending.push(pair);
  }
  return differences;
}

function identify(root: Item, options: CompareOptions, identities: Map<string, number>): Subtree {
  const subtrees: Subtree[] = [{ item: root, children: [], identity: 0 }];
  for (const subtree of subtrees) {
    subtree.children = childItemsOf(subtree.item, options).map((item) => ({
      item,
      children: [],
      identity: 0,
    }));
    for (const child of subtree.children) subtrees.push(child);
  }
  const fieldsOf = (item: Item): unknown[] => [
    item.type,
    item.name,
    item.prefix,
    item.value,
    item.attributes.map(fieldsOf),
  ];
  for (const subtree of subtrees.toReversed()) {
    const key = JSON.stringify([fieldsOf(subtree.item), subtree.children.map((child) => child.identity)]);
    if (!identities.has(key)) identities.set(key, identities.size);
    subtree.identity = identities.get(key)!;
  }
  return subtrees[0];
}

/** Elements are judged alike by their first attributes and children, which keeps a score cheap. */
const SAMPLE_SIZE = 8;

const likeness: Likeness<Subtree> = {
  identityOf: (subtree) => subtree.identity,
  score(left, right) {
    if (left.item.type !== right.item.type || left.item.name !== right.item.name) return 0;
    if (left.item.type !== type.ELEMENT_NODE) return left.identity === right.identity ? 2 : 1;
    let score = left.identity === right.identity ? 5 : 3;
    for (let i = 0; i < SAMPLE_SIZE; i++) {
      const [attribute, child] = [left.item.attributes[i], left.children[i]];
      if (attribute !== undefined && attribute.value === right.item.attributes[i]?.value) score += 2;
      if (child !== undefined && child.identity === right.children[i]?.identity) score += 1;
    }
    return score;
  },
};

/** Their children aside. */
function* differencesOf(left: Item | undefined, right: Item | undefined): Iterable<Difference> {
  const item = (left ?? right)!;
  const difference = (kind: Difference['kind'], message: string): Difference => ({
    kind,
    path: readablePathOf(item.node),
    left: left?.node ?? null,
    right: right?.node ?? null,
    message,
  });
  if (left === undefined || right === undefined) {
    const kind = left === undefined ? 'added' : 'removed';
    const value = item.value === '' && item.type !== type.ATTRIBUTE_NODE ? '' : ` ${excerpt(item.value, 0)}`;
    const namespace = item.type === type.ELEMENT_NODE && item.node.namespaceURI;
    return yield difference(kind, `${kind} ${describe(item)}${value}${namespace ? ` in ${namespace}` : ''}`);
  }
  if (left.prefix !== right.prefix) {
    yield difference('changed', `changed the name from ${left.node.nodeName} to ${right.node.nodeName}`);
  }
  if (left.value !== right.value) {
    let same = 0;
    while (left.value[same] === right.value[same]) same++;
    yield difference(
      'changed',
      `changed ${describe(item)} from ${excerpt(left.value, same)} to ${excerpt(right.value, same)}`,
    );
  }
  const unpaired = new Map(right.attributes.map((attribute) => [attribute.name, attribute]));
  for (const attribute of left.attributes) {
    yield* differencesOf(attribute, unpaired.get(attribute.name));
    unpaired.delete(attribute.name);
  }
  for (const attribute of unpaired.values()) yield* differencesOf(undefined, attribute);
}

function describe({ type: nodeType, node: { nodeName } }: Item): string {
  switch (nodeType) {
    case type.ELEMENT_NODE:
      return `<${nodeName}>`;
    case type.ATTRIBUTE_NODE:
      return `@${nodeName}`;
    case type.TEXT_NODE:
      return 'text';
    case type.PROCESSING_INSTRUCTION_NODE:
      return `<?${nodeName}?>`;
    case type.DOCUMENT_TYPE_NODE:
      return `<!DOCTYPE ${nodeName}>`;
    case type.ENTITY_REFERENCE_NODE:
      return `&${nodeName};`;
    default:
      return nodeName.replace('#', '');
  }
}

const EXCERPT_LENGTH = 60;

/** As much of a text around an offset as a line has room for. */
function excerpt(text: string, offset: number): string {
  const start = offset < EXCERPT_LENGTH - 10 ? 0 : offset - EXCERPT_LENGTH / 2;
  const end = start + EXCERPT_LENGTH;
  return JSON.stringify(
    `${start > 0 ? '...' : ''}${text.slice(start, end)}${end < text.length ? '...' : ''}`,
  );
}
