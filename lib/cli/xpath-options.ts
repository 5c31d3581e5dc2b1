// What `query` and `table` share.
import type { Document } from '../entries/index';
import { descendantElements } from '../entries/toolkit';
import type { XPathOptions } from '../entries/xpath';
import { assignments, type Call, type Options } from './command';
import type { Findings } from './report';

export const xpathOptions: Options = {
  ns: {
    value: 'PREFIX=URI',
    repeats: true,
    help: "bind a prefix; the root element's prefixes are bound already",
  },
  'default-ns': { value: 'URI', help: 'the namespace of element names without a prefix' },
  var: { value: 'NAME=TEXT', repeats: true, help: 'set the variable $NAME' },
};

const MOST_NAMESPACES_TRIED = 10;

export function xpathOptionsFor(call: Call, document: Document): XPathOptions {
  const given = assignments(call, 'ns', 'PREFIX=URI');
  return {
    namespaces: (prefix) => given.get(prefix) ?? document.lookupNamespaceURI(prefix),
    defaultNamespace: call.value('default-ns'),
    variables: assignments(call, 'var', 'NAME=TEXT'),
  };
}

/** For a search that found nothing: says so if it `finds` something once a default namespace is given. */
export function explainNothing(
  call: Call,
  document: Document,
  findings: Findings,
  finds: (options: XPathOptions) => boolean,
): void {
  const namespaces = new Set<string>();
  for (const { prefix, namespaceURI } of descendantElements(document)) {
    if (prefix === null && namespaceURI !== null && namespaces.size < MOST_NAMESPACES_TRIED)
      namespaces.add(namespaceURI);
  }
  const options = xpathOptionsFor(call, document);
  const uri = [...namespaces].find((defaultNamespace) => finds({ ...options, defaultNamespace }));
  if (uri === undefined) return;
  const quoted = `'${uri.replaceAll("'", `'\\''`)}'`;
  findings.warn(
    `nothing matches, because the elements are in a default namespace; add --default-ns ${quoted}`,
  );
}
