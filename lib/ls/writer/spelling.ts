import { declaredPrefix } from '../../dom/namespace-bindings';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';

const join = (...parts: string[]): string => parts.join('');

const ASCII_NC_NAME = /^[A-Za-z_][\w.-]*$/;

/** What the writer works out once for each name: its markup in the largest pieces possible, and how much care it needs. */
export class Spelling {
  readonly startTag: string;
  readonly endTag: string;
  readonly firstAttribute: string;
  /** Closes the value before it. */
  readonly laterAttribute: string;
  /** Legal and in ASCII, and no declaration: it needs no check but that of its prefix. */
  readonly isOrdinary: boolean;
  /** As an attribute, it needs no check at all. */
  readonly isPlainAttribute: boolean;
  /** The stamp of the bindings under which it was last found to be in scope. */
  inScopeUnder = 0;

  constructor(readonly name: XmlName) {
    const { qualifiedName, prefix, localName, namespaceURI } = name;
    this.startTag = join('<', qualifiedName);
    this.endTag = join('</', qualifiedName, '>');
    this.firstAttribute = join(' ', qualifiedName, '="');
    this.laterAttribute = join('" ', qualifiedName, '="');
    this.isOrdinary =
      ASCII_NC_NAME.test(localName) &&
      (prefix === null || ASCII_NC_NAME.test(prefix)) &&
      namespaceURI !== XMLNS_NAMESPACE &&
      declaredPrefix(name) === null;
    this.isPlainAttribute = this.isOrdinary && namespaceURI === null;
  }
}

export function spellingOf(name: XmlName): Spelling {
  return (name.spelling ??= new Spelling(name)) as Spelling;
}
