import { splitList } from '../../datatypes/white-space';
import { type ProcessMode, Wildcard } from '../components/wildcard';
import type { SchemaNode } from '../loading/schema-node';

/** https://www.w3.org/TR/xmlschema-1/#declare-openness */
export function buildWildcard(node: SchemaNode): Wildcard {
  const { targetNamespace } = node.document;
  const process = (node.text('processContents') ?? 'strict') as ProcessMode;
  const text = node.text('namespace') ?? '##any';
  if (text === '##any') return new Wildcard(true, [], process);
  if (text === '##other') return new Wildcard(true, [...new Set([targetNamespace, null])], process);
  const namespaces = splitList(text).map((item) =>
    item === '##local' ? null : item === '##targetNamespace' ? targetNamespace : item,
  );
  return new Wildcard(false, [...new Set(namespaces)], process);
}
