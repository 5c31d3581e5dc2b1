import { XMLNS_NAMESPACE } from '../xml/namespaces';
import type { ScannedAttribute } from '../xml/sink';
import { copyOf } from '../xml/strings';
import type { XmlName } from '../xml/xml-name';

/** The prefix that an attribute declares: '' for the default namespace, null if it is no declaration. */
export function declaredPrefix({ namespaceURI, prefix, localName }: XmlName): string | null {
  if (namespaceURI !== XMLNS_NAMESPACE) return null;
  return prefix === null ? '' : localName;
}

/** A value that does not keep its chunk alive. */
export function valueOf({ source, start, end }: ScannedAttribute): string {
  return copyOf(source, start, end);
}
