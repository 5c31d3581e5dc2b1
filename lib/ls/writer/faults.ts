// What XML cannot hold. The types are those of Load and Save's errors.
import { kName, kNodeName, kValue } from '../../dom/internals';
import { declaredPrefix } from '../../dom/namespace-bindings';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { typeOf } from '../../dom/tree';
import { isName, isNcName, isQName } from '../../xml/characters';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import { describeCharacter } from '../../xml/parse-error';
import { bindingFault } from '../../xml/scanning/namespace-scope';
import type { XmlName } from '../../xml/xml-name';
import { type NamespaceFixup, type StartTag } from './namespace-fixup';

export type FaultType =
  | 'wf-invalid-character'
  | 'wf-invalid-character-in-node-name'
  | 'wf-invalid-namespace'
  | 'wf-invalid-structure';

export interface Fault {
  readonly type: FaultType;
  readonly message: string;
}

/** `well-formed` finds all that a parser would refuse. `no-injection` finds only text that would turn into markup. */
export type Strictness = 'well-formed' | 'no-injection';

export const badContent = (message: string): Fault => ({ type: 'wf-invalid-character', message });
export const badStructure = (message: string): Fault => ({ type: 'wf-invalid-structure', message });
export const badName = (message: string): Fault => ({ type: 'wf-invalid-character-in-node-name', message });
const badNamespace = (message: string): Fault => ({ type: 'wf-invalid-namespace', message });

export const UNSPLIT_CDATA = badContent(
  'A CDATA section holds "]]>" or a character that needs a reference, and may not be split',
);

const NO_CHARACTER_10 = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const NO_CHARACTER_11 = /[\0\uD800-\uDFFF\uFFFE\uFFFF]/u;
/** XML 1.1 allows the other controls as references only. */
const NO_LITERAL_11 = /[^\t\n\r -~\x85\xA0-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** https://www.w3.org/TR/xml/#NT-Char, for text in which a character may be written as a reference. */
export function characterFault(text: string, xml11: boolean): Fault | null {
  return faultAt((xml11 ? NO_CHARACTER_11 : NO_CHARACTER_10).exec(text), xml11);
}

/** The same for a place where there are no references. */
export function literalFault(text: string, xml11: boolean): Fault | null {
  return faultAt((xml11 ? NO_LITERAL_11 : NO_CHARACTER_10).exec(text), xml11);
}

function faultAt(match: RegExpExecArray | null, xml11: boolean): Fault | null {
  if (match === null) return null;
  return badContent(
    `XML ${xml11 ? '1.1' : '1.0'} cannot hold ${describeCharacter(match[0].codePointAt(0)!)} here`,
  );
}

export function nameFault(name: string, strictness: Strictness, isLegal = isName): Fault | null {
  const passes = strictness === 'well-formed' ? isLegal(name) : !/^[!?]|[ \t\n\r"'<>&=/[;]/.test(name);
  return passes ? null : badName(`${JSON.stringify(name)} is not a legal XML name`);
}

export function qualifiedNameFault(name: XmlName, strictness: Strictness): Fault | null {
  if (!name.namespaceAware) return nameFault(name.qualifiedName, strictness);
  const isSplitRight = name.namespaceURI === null || isNcName(name.localName);
  return nameFault(name.qualifiedName, strictness, (text) => isSplitRight && isQName(text));
}

export function commentFault(data: string, strictness: Strictness): Fault | null {
  if (data.includes('-->')) return badContent('A comment cannot hold "-->"');
  if (strictness === 'no-injection' || !/--|-$/.test(data)) return null;
  return badContent('A comment cannot hold "--" or end with "-"');
}

export function instructionFault(target: string, data: string, strictness: Strictness): Fault | null {
  if (data.includes('?>')) return badContent('A processing instruction cannot hold "?>"');
  if (strictness === 'well-formed' && target.toLowerCase() === 'xml') {
    return badName(`The target "${target}" is reserved for the XML declaration`);
  }
  return nameFault(target, strictness);
}

/** What is wrong with a node's own name and value. */
export function nodeFault(node: NodeImpl, xml11: boolean): Fault | null {
  const { [kName]: name, [kValue]: value } = node;
  const data = value ?? '';
  switch (typeOf(node)) {
    case type.COMMENT_NODE:
      return commentFault(data, 'well-formed') ?? literalFault(data, xml11);
    case type.PROCESSING_INSTRUCTION_NODE:
      return instructionFault(node[kNodeName](), data, 'well-formed') ?? literalFault(data, xml11);
    default:
      return (name && qualifiedNameFault(name, 'well-formed')) ?? characterFault(data, xml11);
  }
}

export function declarationFault(name: XmlName, uri: string, xml11: boolean): Fault | null {
  const prefix = name.namespaceAware ? declaredPrefix(name) : null;
  const reason = prefix === null ? null : bindingFault(prefix, uri, xml11);
  return reason === null ? null : badNamespace(reason);
}

/** What Namespaces in XML still forbids in a tag that has been fixed up. */
export function namespaceFault(
  { name, attributes }: StartTag,
  scope: NamespaceFixup,
  xml11: boolean,
): Fault | null {
  if (name.namespaceURI === XMLNS_NAMESPACE || (name.namespaceAware && prefixIn(name) === 'xmlns')) {
    return badNamespace(`An element cannot be in the namespace ${XMLNS_NAMESPACE}`);
  }
  for (const each of [name, ...attributes.map((attribute) => attribute[kName])]) {
    const prefix = prefixIn(each);
    if (each.namespaceAware && prefix !== null && scope.uriOf(prefix) === null) {
      return badNamespace(`The prefix of "${each.qualifiedName}" is not declared`);
    }
  }
  const seen = new Set<string>();
  for (const { [kName]: each, [kValue]: value } of attributes) {
    const fault = declarationFault(each, value, xml11);
    if (fault !== null) return fault;
    const prefix = prefixIn(each);
    const uri = prefix === null ? null : scope.uriOf(prefix);
    const key = uri === null ? each.qualifiedName : `{${uri}}${each.qualifiedName.slice(prefix!.length + 1)}`;
    if (seen.has(key)) return badNamespace(`There are two attributes named ${key}`);
    seen.add(key);
  }
  return null;
}

/** The prefix that a parser would see, which `setAttribute` and `createElement` do not split off. */
export function prefixIn({ prefix, qualifiedName }: XmlName): string | null {
  return prefix ?? (qualifiedName.includes(':') ? qualifiedName.split(':', 1)[0] : null);
}
