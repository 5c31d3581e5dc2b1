// Components are found by key: a namespace and a local name in one string, as `nameKey` writes it.
import { intern } from '../../../xml/strings';
import type { XmlName } from '../../../xml/xml-name';
import { nameKey } from '../../datatypes/primitives';

export interface ComponentName {
  readonly namespace: string | null;
  readonly name: string;
  readonly key: string;
}

const keys = new WeakMap<XmlName, string>();

export function componentName(namespace: string | null, name: string): ComponentName {
  return { namespace, name, key: intern(nameKey(namespace, name)) };
}

export function keyOf(name: XmlName): string {
  if (name.namespaceURI === null) return name.localName;
  let key = keys.get(name);
  if (key === undefined) keys.set(name, (key = intern(nameKey(name.namespaceURI, name.localName))));
  return key;
}

export function namespaceOfKey(key: string): string | null {
  return key.startsWith('{') ? key.slice(1, key.lastIndexOf('}')) : null;
}

export function describeNamespace(namespace: string | null): string {
  return namespace === null ? 'no namespace' : `the namespace ${namespace}`;
}
