// The live lists of the DOM Standard. https://dom.spec.whatwg.org/#concept-getelementsbytagname
import { HTML_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import { attributeValue } from '../attribute-list';
import type { Element } from '../element';
import { kIsHtml, kName, kOrigin } from '../internals';
import type { NodeImpl } from '../node';
import { documentOf, rulesOf } from '../tree';
import { asciiLowerCase, splitOnWhiteSpace } from '../web-idl';
import { HTMLCollection } from './html-collection';
import { withLiveProperties } from './live-proxy';
import { NodeList } from './node-list';
import { LiveSearch, type Search } from './search-result';

export function createCollection<Item extends Element = Element>(
  root: NodeImpl,
  search: Search,
): HTMLCollection<Item> {
  return withLiveProperties(new HTMLCollection(new LiveSearch<Item>(root, search)));
}

export function createLiveList<Item extends Element = Element>(
  root: NodeImpl,
  search: Search,
): NodeList<Item> {
  return withLiveProperties(new NodeList(new LiveSearch<Item>(root, search)));
}

const allChildren: Search = { key: 'children', matches: () => true, childrenOnly: true };
const childCollections = new WeakMap<NodeImpl, HTMLCollection>();

export function childElements(parent: NodeImpl): HTMLCollection {
  let children = childCollections.get(parent);
  if (children === undefined)
    childCollections.set(parent, (children = createCollection(parent, allChildren)));
  return children;
}

function elementsByName(
  root: NodeImpl,
  key: string,
  acceptsName: (name: XmlName) => boolean,
): HTMLCollection {
  const search: Search = { key, acceptsName, matches: (element) => acceptsName(element[kName]) };
  const create = rulesOf(root).searchesGiveNodeLists ? createLiveList : createCollection;
  return create(root, search) as HTMLCollection;
}

export function elementsByTagName(root: NodeImpl, qualifiedName: string): HTMLCollection {
  if (qualifiedName === '*') return elementsByName(root, 'all', () => true);
  const htmlName = documentOf(root)[kIsHtml] ? asciiLowerCase(qualifiedName) : qualifiedName;
  return elementsByName(
    root,
    `name ${qualifiedName} ${htmlName}`,
    (name) => name.qualifiedName === (name.namespaceURI === HTML_NAMESPACE ? htmlName : qualifiedName),
  );
}

export function elementsByTagNameNS(
  root: NodeImpl,
  namespace: string | null,
  localName: string,
): HTMLCollection {
  return elementsByName(
    root,
    JSON.stringify([namespace, localName]),
    (name) =>
      (localName === '*' || name.localName === localName) &&
      (namespace === '*' || name.namespaceURI === namespace),
  );
}

export function elementsByClassName(root: NodeImpl, classNames: string): HTMLCollection {
  const ignoresCase = documentOf(root)[kOrigin].mode === 'quirks';
  const inCase = (text: string): string => (ignoresCase ? asciiLowerCase(text) : text);
  const wanted = splitOnWhiteSpace(inCase(classNames));
  const matches = (element: Element): boolean => {
    const value = inCase(attributeValue(element, 'class') ?? '');
    if (wanted.length === 0 || !value.includes(wanted[0])) return false;
    const classes = splitOnWhiteSpace(value);
    return wanted.every((name) => classes.includes(name));
  };
  return createCollection(root, { key: `class ${ignoresCase} ${wanted.join(' ')}`, matches });
}
