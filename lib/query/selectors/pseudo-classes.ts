// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { attributeByNamespace, attributeValue } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kHost, kName, kNextSibling, kOwnerDocument, kValue } from '../../dom/internals';
import { elementWithId } from '../../dom/lists/id-index';
import { isShadowRoot } from '../../dom/shadow/shadow-root';
import { descendantTextOf } from '../../dom/text-content';
import { firstChildOf, isDocument, isElement, isText, parentOf } from '../../dom/tree';
import { asciiLowerCase } from '../../dom/web-idl';
import { HTML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE, XML_NAMESPACE } from '../../xml/namespaces';
import { query, type Test } from './query';
import { nextElement, parentElement, previousElement, someAlong } from './relations';

/** `argument` is that of a functional pseudo-class such as `:state()`. */
type PseudoClass = (element: Element, argument: string) => boolean;

/** They tell of users, media or scripts, or of state that only the HTML element classes keep. */
const MATCHING_NOTHING = `active autofill -webkit-autofill checked default disabled enabled focus focus-visible
  focus-within fullscreen future hover in-range indeterminate invalid modal open optional out-of-range past
  picture-in-picture placeholder-shown popover-open read-only read-write required user-invalid user-valid valid
  visited state()`;

const pseudoClasses = new Map<string, { test: PseudoClass }>();

/** A later layer refines a pseudo-class with this, even for selectors that are already compiled. */
export function definePseudoClass(name: string, test: PseudoClass): void {
  pseudoClasses.set(name, Object.assign(pseudoClasses.get(name) ?? {}, { test }));
}

export function isPseudoClass(name: string): boolean {
  return pseudoClasses.has(name) && !name.endsWith(')');
}

export function pseudoClassTest(name: string, argument = ''): Test {
  const definition = pseudoClasses.get(name)!;
  return (element) => definition.test(element, argument);
}

const isRoot: Test = (element) => parentOf(element) === element[kOwnerDocument];
const isFirstOfType = (element: Element): boolean => !hasNamesake(element, previousElement);
const isLastOfType = (element: Element): boolean => !hasNamesake(element, nextElement);

for (const name of MATCHING_NOTHING.split(/\s+/)) definePseudoClass(name, () => false);
for (const [name, test] of Object.entries<Test>({
  root: isRoot,
  scope: (element) => (isDocument(query.scope!) ? isRoot(element) : element === query.scope),
  empty: isEmpty,
  'first-child': (element) => previousElement(element) === null,
  'last-child': (element) => nextElement(element) === null,
  'only-child': (element) => previousElement(element) === null && nextElement(element) === null,
  'first-of-type': isFirstOfType,
  'last-of-type': isLastOfType,
  'only-of-type': (element) => isFirstOfType(element) && isLastOfType(element),
  link: isLink,
  'any-link': isLink,
  target: isTarget,
  defined: () => true,
})) {
  definePseudoClass(name, test);
}

function hasNamesake(element: Element, move: typeof nextElement): boolean {
  const { localName, namespaceURI } = element[kName];
  for (let sibling = move(element); sibling !== null; sibling = move(sibling)) {
    if (sibling[kName].localName === localName && sibling[kName].namespaceURI === namespaceURI) return true;
  }
  return false;
}

function isEmpty(element: Element): boolean {
  for (let child = firstChildOf(element); child !== null; child = child[kNextSibling]) {
    if (isElement(child) || (isText(child) && child[kValue] !== '') || firstChildOf(child) !== null)
      return false;
  }
  return true;
}

function isLink(element: Element): boolean {
  const { namespaceURI, localName } = element[kName];
  const hasHref = (namespace: string | null): boolean =>
    attributeByNamespace(element, namespace, 'href') !== null;
  if (namespaceURI === HTML_NAMESPACE) return (localName === 'a' || localName === 'area') && hasHref(null);
  return namespaceURI === SVG_NAMESPACE && localName === 'a' && (hasHref(null) || hasHref(XLINK_NAMESPACE));
}

function isTarget(element: Element): boolean {
  const document = element[kOwnerDocument];
  const id = attributeValue(element, 'id');
  if (!id || ![id, encodeURI(id.replace(/\p{Cs}/gu, ''))].some((it) => document.URL.endsWith(`#${it}`)))
    return false;
  return elementWithId(document, id, 'named') === element;
}

export function parentElementOrHost(element: Element): Element | null {
  const parent = parentOf(element);
  return parent !== null && isShadowRoot(parent) ? parent[kHost] : parentElement(element);
}

/** Tests the nearest value that the element or an ancestor states, or else `absent`. */
function inherited(
  valueOf: (element: Element) => string | null,
  accepts: (value: string) => boolean,
  absent: string,
): Test {
  const settles: Test = (element) => {
    const value = valueOf(element) ?? (parentElementOrHost(element) === null ? absent : null);
    return value !== null && accepts(value);
  };
  const inherits = someAlong(
    (element) => (valueOf(element) === null ? parentElementOrHost(element) : null),
    settles,
  );
  return (element) => settles(element) || inherits(element);
}

export function languageTest(ranges: readonly string[]): Test {
  return inherited(ownLanguageOf, (tag) => ranges.some((range) => isInRange(tag, range)), '');
}

function ownLanguageOf(element: Element): string | null {
  const { namespaceURI } = element[kName];
  const takesLang = namespaceURI === HTML_NAMESPACE || namespaceURI === SVG_NAMESPACE;
  const xmlLang = attributeByNamespace(element, XML_NAMESPACE, 'lang');
  return xmlLang?.[kValue] ?? (takesLang ? attributeValue(element, 'lang') : null);
}

/** https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2 */
function isInRange(tag: string, range: string): boolean {
  const [language, ...subtags] = asciiLowerCase(tag).split('-');
  const [wantedLanguage, ...wanted] = asciiLowerCase(range).split('-');
  if (wantedLanguage === '*' ? language === '' : wantedLanguage !== language) return false;
  return wanted.every((subtag) => {
    if (subtag === '*') return true;
    while (subtags.length > 0 && subtags[0] !== subtag && subtags[0].length > 1) subtags.shift();
    return subtags.shift() === subtag;
  });
}

export function directionTest(direction: string): Test {
  return inherited(ownDirectionOf, (value) => value === asciiLowerCase(direction), 'ltr');
}

const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

function ownDirectionOf(element: Element): string | null {
  const { namespaceURI, localName } = element[kName];
  if (namespaceURI !== HTML_NAMESPACE) return null;
  const stated = asciiLowerCase(attributeValue(element, 'dir') ?? '');
  if (stated === 'ltr' || stated === 'rtl') return stated;
  if (stated !== 'auto' && localName !== 'bdi') return null;
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(descendantTextOf(element))?.[0] ?? '') ? 'rtl' : 'ltr';
}
