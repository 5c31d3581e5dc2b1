// Checks the names that callers give, and shares one XmlName among the nodes that bear it.
import { isName, isQName } from '../xml/characters';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../xml/namespaces';
import { intern } from '../xml/strings';
import { XmlName } from '../xml/xml-name';
import { fail } from './dom-exception';

type NameKind = 'element' | 'attribute';

export interface NameRules {
  /** For `createElement`, which never splits a name. */
  readonly element: NameCache;
  readonly attribute: NameCache;
  /** For `createElementNS`. */
  readonly qualifiedElement: NameCache;
  readonly qualifiedAttribute: NameCache;
  checkDoctypeName(name: string): void;
}

const CACHE_CAPACITY = 4096;

/** A name that is found here has passed its checks before. */
export class NameCache {
  private withoutNamespace = new Map<string, XmlName>();
  private byNamespace = new Map<string, Map<string, XmlName>>();
  private size = 0;

  constructor(private readonly make: (namespace: string | null, name: string) => XmlName) {}

  get(namespace: string | null, name: string): XmlName {
    const names = namespace === null ? this.withoutNamespace : this.byNamespace.get(namespace);
    return names?.get(name) ?? this.add(namespace && intern(namespace), intern(name));
  }

  private add(namespace: string | null, name: string): XmlName {
    const made = this.make(namespace, name);
    if (++this.size > CACHE_CAPACITY) {
      this.withoutNamespace = new Map();
      this.byNamespace = new Map();
      this.size = 1;
    }
    if (namespace === null) this.withoutNamespace.set(name, made);
    else this.byNamespace.set(namespace, (this.byNamespace.get(namespace) ?? new Map()).set(name, made));
    return made;
  }
}

function invalidName(name: string, kind: string): never {
  fail('InvalidCharacterError', `${JSON.stringify(name)} is not a valid ${kind} name`);
}

export function checkXmlName(name: string, kind: string): void {
  if (!isName(name)) invalidName(name, kind);
}

function checkQualifiedName(name: string, kind: string): void {
  // Where both faults apply, a second colon is reported before a bad character.
  if (name.indexOf(':') === name.lastIndexOf(':')) checkXmlName(name, kind);
  if (!isQName(name)) fail('NamespaceError', `"${name}" is not a well-formed qualified name`);
}

/** https://dom.spec.whatwg.org/#validate-and-extract */
function extract(namespace: string | null, qualifiedName: string, check?: (name: XmlName) => void): XmlName {
  const colon = qualifiedName.indexOf(':');
  const prefix = colon < 0 ? null : intern(qualifiedName.slice(0, colon));
  const name = new XmlName(namespace, prefix, intern(qualifiedName.slice(colon + 1)));
  check?.(name);
  if (prefix !== null && namespace === null) {
    fail('NamespaceError', `"${qualifiedName}" has a prefix, so it needs a namespace`);
  }
  if (prefix === 'xml' && namespace !== XML_NAMESPACE) {
    fail('NamespaceError', `The prefix "xml" belongs to ${XML_NAMESPACE}, not to ${namespace}`);
  }
  if (((prefix ?? qualifiedName) === 'xmlns') !== (namespace === XMLNS_NAMESPACE)) {
    fail('NamespaceError', `"${qualifiedName}": "xmlns" and ${XMLNS_NAMESPACE} go only with each other`);
  }
  return name;
}

function levelOneNames(kind: NameKind): NameCache {
  return new NameCache((namespace, name) => {
    checkXmlName(name, kind);
    return new XmlName(namespace, null, name, namespace !== null);
  });
}

function levelTwoNames(kind: NameKind): NameCache {
  return new NameCache((namespace, name) => {
    checkQualifiedName(name, kind);
    return extract(namespace, name);
  });
}

export const xmlNames: NameRules = {
  element: levelOneNames('element'),
  attribute: levelOneNames('attribute'),
  qualifiedElement: levelTwoNames('element'),
  qualifiedAttribute: levelTwoNames('attribute'),
  checkDoctypeName: (name) => checkQualifiedName(name, 'doctype'),
};

/** https://dom.spec.whatwg.org/#namespaces */
const whatwgPatterns = {
  element: /^(?:[A-Za-z][^\0\t\n\f\r />]*|[:_\x80-\uFFFF][\w.:\x80-\uFFFF-]*)$/,
  attribute: /^[^\0\t\n\f\r /=>]+$/,
  prefix: /^[^\0\t\n\f\r />]+$/,
  doctype: /^[^\0\t\n\f\r >]*$/,
};

function localNames(kind: NameKind): NameCache {
  return new NameCache((namespace, name) => {
    if (!whatwgPatterns[kind].test(name)) invalidName(name, kind);
    return new XmlName(namespace, null, name);
  });
}

function prefixedNames(kind: NameKind): NameCache {
  const check = ({ prefix, localName, qualifiedName }: XmlName): void => {
    const prefixIsValid = prefix === null || whatwgPatterns.prefix.test(prefix);
    if (!prefixIsValid || !whatwgPatterns[kind].test(localName)) invalidName(qualifiedName, kind);
  };
  return new NameCache((namespace, name) => extract(namespace, name, check));
}

export const whatwgNames: NameRules = {
  element: localNames('element'),
  attribute: localNames('attribute'),
  qualifiedElement: prefixedNames('element'),
  qualifiedAttribute: prefixedNames('attribute'),
  checkDoctypeName(name) {
    if (!whatwgPatterns.doctype.test(name)) invalidName(name, 'doctype');
  },
};
