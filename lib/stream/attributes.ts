import { attributesOf } from '../dom/attribute-list';
import { kName, kValue } from '../dom/internals';
import { declaredPrefix } from '../dom/namespace-bindings';
import type { NodeImpl } from '../dom/node';
import { enclosingElementOf } from '../dom/tree';
import { XMLNS_NAMESPACE } from '../xml/namespaces';
import type { ScannedAttribute } from '../xml/sink';
import { copyOf } from '../xml/strings';
import type { XmlName } from '../xml/xml-name';

/** The prefix that a scanned attribute binds ('' for the default), or null. With namespaces off, none does. */
export function boundPrefix({ name }: ScannedAttribute): string | null {
  return name.namespaceURI === XMLNS_NAMESPACE ? declaredPrefix(name) : null;
}

/** A value that does not keep its chunk alive. */
export function valueOf({ source, start, end }: ScannedAttribute): string {
  return copyOf(source, start, end);
}

export function scannedAttribute(name: XmlName, value: string, specified = true): ScannedAttribute {
  return {
    name,
    source: value,
    start: 0,
    end: value.length,
    offset: -1,
    specified,
    declaration: null,
    parts: null,
  };
}

/** The namespaces that the ancestors of a node declare, by prefix. */
export function bindingsAround(node: NodeImpl): Map<string, string> {
  const bindings = new Map<string, string>();
  for (let element = enclosingElementOf(node); element !== null; element = enclosingElementOf(element)) {
    for (const attribute of attributesOf(element)) {
      const prefix = declaredPrefix(attribute[kName]);
      if (prefix !== null && !bindings.has(prefix)) bindings.set(prefix, attribute[kValue]);
    }
  }
  return bindings;
}
