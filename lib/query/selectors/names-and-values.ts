// Whether case matters depends on the element. https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors
import { attributesOf, attributeValue } from '../../dom/attribute-list';
import { HTML_NAME } from '../../dom/flags';
import { kFlags, kName, kValue } from '../../dom/internals';
import { asciiLowerCase } from '../../dom/web-idl';
import { intern } from '../../xml/strings';
import { attributeToken, type Token, valueTest } from './engine';
import { query, type Test } from './query';
import type { AttributeSelector, NamespaceTest, Operator } from './syntax';

/** On an HTML element in an HTML document, the values of these ignore case. */
const CASELESS_ATTRIBUTES = new Set(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
  direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref
  noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype
  vlink`.split(/\s+/),
);

export function typeTest(namespace: NamespaceTest, name: string | null): Token | Test {
  const lowerCase = name && intern(asciiLowerCase(name));
  if (namespace === 'any' && lowerCase !== null && name === lowerCase)
    return { type: 'tag', name: lowerCase };
  return (element) =>
    (namespace === 'any' || element[kName].namespaceURI === null) &&
    (name === null || element[kName].localName === (element[kFlags] & HTML_NAME ? lowerCase : name));
}

export function idTest(id: string): Test {
  const lowerCase = asciiLowerCase(id);
  return (element) => {
    const value = attributeValue(element, 'id');
    return value === id || (query.isQuirks && value !== null && asciiLowerCase(value) === lowerCase);
  };
}

export function classTest(name: string): Test {
  const holdsName = wordTest(name);
  const holdsLowerCase = wordTest(asciiLowerCase(name));
  return (element) => {
    const value = attributeValue(element, 'class');
    return value !== null && (query.isQuirks ? holdsLowerCase(asciiLowerCase(value)) : holdsName(value));
  };
}

export function attributeTest({
  namespace,
  name,
  operator,
  value,
  modifier,
}: AttributeSelector): Token | Test {
  const lowerCase = intern(asciiLowerCase(name));
  const isCaselessInHtml = operator !== null && modifier === null && CASELESS_ATTRIBUTES.has(lowerCase);
  if (
    namespace === 'none' &&
    name === lowerCase &&
    operator !== '~=' &&
    modifier !== 'i' &&
    !isCaselessInHtml
  ) {
    return attributeToken(lowerCase, operator, value);
  }

  const accepts = operatorTest(operator, value);
  const acceptsLowerCase = operatorTest(operator, asciiLowerCase(value));
  return (element) => {
    const isHtml = (element[kFlags] & HTML_NAME) !== 0;
    for (const attribute of attributesOf(element)) {
      const { localName, namespaceURI } = attribute[kName];
      if (localName !== (isHtml ? lowerCase : name) || (namespace === 'none' && namespaceURI !== null))
        continue;
      const ignoresCase = modifier === 'i' || (isHtml && isCaselessInHtml && namespaceURI === null);
      if (ignoresCase ? acceptsLowerCase(asciiLowerCase(attribute[kValue])) : accepts(attribute[kValue]))
        return true;
    }
    return false;
  };
}

function operatorTest(operator: Operator | null, value: string): (actual: string) => boolean {
  if (operator === null) return () => true;
  return operator === '~=' ? wordTest(value) : valueTest(operator, value);
}

function wordTest(word: string): (list: string) => boolean {
  if (!/^[^ \t\n\f\r]+$/.test(word)) return () => false;
  return (list) => {
    if (list.length <= word.length) return list === word;
    for (let start = list.indexOf(word); start >= 0; start = list.indexOf(word, start + 1)) {
      if (isBoundary(list, start - 1) && isBoundary(list, start + word.length)) return true;
    }
    return false;
  };
}

function isBoundary(text: string, position: number): boolean {
  if (position < 0 || position === text.length) return true;
  const code = text.charCodeAt(position);
  return code === 0x20 || code === 0x09 || code === 0x0a || code === 0x0c || code === 0x0d;
}
