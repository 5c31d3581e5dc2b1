import { provide } from '../../dom/features';
import type { NodeImpl } from '../../dom/node';
import { toNode } from '../../dom/tree';
import { defineInterface } from '../../dom/web-idl';
import { serializeAsBrowser } from '../serialize';

/** Gives the node to write in this one's place, markup to write as it is, or nothing to leave the node out. */
export type NodeFilterFunction = (node: NodeImpl) => NodeImpl | string | false | null | undefined;

export interface XMLSerializerOptions {
  /** Is asked about every node, attributes included. */
  nodeFilter?: NodeFilterFunction | null;
  /** Throw an InvalidStateError for all that XML cannot hold, and not only for text that would turn into markup. */
  requireWellFormed?: boolean;
  /** Has no effect: a section is always split at `]]>`, so that its text stays text. */
  splitCDATASections?: boolean;
}

/** Xmldom 0.9 takes a filter or options. 0.8 takes `isHtml`, which only the node can tell, a filter and options. */
export type SerializerArguments =
  | [options?: XMLSerializerOptions | NodeFilterFunction | null]
  | [
      isHtml: boolean | null | undefined,
      nodeFilter?: NodeFilterFunction | null,
      options?: XMLSerializerOptions,
    ];

/** Writes XML as a browser does, and with xmldom's options. */
export class XMLSerializer {
  /** A parsed document's XML declaration is written as it came. */
  serializeToString(node: NodeImpl, ...options: SerializerArguments): string {
    return nodeToString(toNode(node, 'serializeToString'), ...options);
  }
}
defineInterface(XMLSerializer, 'XMLSerializer');

function nodeToString(node: NodeImpl, ...given: unknown[]): string {
  const options = given.find(
    (each): each is XMLSerializerOptions => typeof each === 'object' && each !== null,
  );
  const filter =
    given.find((each): each is NodeFilterFunction => typeof each === 'function') ?? options?.nodeFilter;
  return serializeAsBrowser(node, {
    choose: filter && ((each) => filter(each) || null),
    requireWellFormed: options?.requireWellFormed,
  });
}
provide('nodeToString', nodeToString);
