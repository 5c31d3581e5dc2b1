// HTML has no way to escape the text of a script, a style sheet or a comment. This finds what a parser would
// read as markup.
import { describe } from '../../dom/describe';
import type { Document } from '../../dom/document';
import type { DocumentType } from '../../dom/document-type';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kName, kNextSibling, kNodeName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { shadowRootOf } from '../../dom/shadow/shadow-root';
import { descendantTextOf } from '../../dom/text-content';
import { childrenOf, documentOf, firstChildOf, isElement, isText, typeOf } from '../../dom/tree';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { templateContentOf } from '../template-content';
import { spellingOf } from './spellings';
import { holdsRawText } from './writer';

/** A parser goes by a tag's name alone, whatever the namespace or the case in the tree. */
const READ_AS_TEXT = /^(?:script|style|xmp|iframe|noembed|noframes|noscript|textarea|title|plaintext)$/i;
/** Under these a parser may take no notice of `<style>`, and so read its text as markup. */
const HIDES_RAW_TEXT = /^(?:svg|math|select|frameset)$/i;

/** What the ancestors of a node mean for its unescaped text. */
interface Surroundings {
  /** The names whose end tags must not appear. */
  readonly textElements: readonly string[];
  readonly hidingElement: Element | null;
}

/** Throws an InvalidStateError if data would turn into markup. Returns the documents that it went through. */
export function ensureRenderable(root: NodeImpl): Set<Document> {
  const documents = new Set([documentOf(root)]);
  const roles = new Map<string, number>();
  const pending: [NodeImpl, Surroundings][] = [];

  const visit = (node: NodeImpl, around: Surroundings): void => {
    if (isElement(node)) {
      const { tagName } = spellingOf(node[kName]);
      if (!roles.has(tagName))
        roles.set(tagName, +READ_AS_TEXT.test(tagName) + 2 * +HIDES_RAW_TEXT.test(tagName));
      if (roles.get(tagName) !== 0) around = enter(node, tagName, around);
      const hosted = shadowRootOf(node) ?? templateContentOf(node);
      if (hosted !== null) {
        documents.add(documentOf(hosted));
        pending.push([hosted, around]);
      }
    } else if (!isText(node)) {
      checkLeaf(node, around);
    }
    if (firstChildOf(node) !== null) pending.push([node, around]);
  };

  visit(root, { textElements: [], hidingElement: null });
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    for (let child = firstChildOf(next[0]); child !== null; child = child[kNextSibling])
      visit(child, next[1]);
  }
  return documents;
}

function enter(element: Element, tagName: string, around: Surroundings): Surroundings {
  const name = tagName.toLowerCase();
  if (HIDES_RAW_TEXT.test(name)) return { ...around, hidingElement: element };
  if (name === 'plaintext') refuse(element, 'no tag can end it');
  if (around.textElements.includes(name)) refuse(element, `its end tag would end the <${name}> around it`);
  const inside = { ...around, textElements: [...around.textElements, name] };
  if (holdsRawText(element)) checkRawText(element, inside);
  return inside;
}

function checkRawText(element: Element, inside: Surroundings): void {
  const { localName, namespaceURI } = element[kName];
  const isScript = localName === 'script' && namespaceURI === HTML_NAMESPACE;
  if (localName !== 'noscript' && !childrenOf(element).every(isText))
    refuse(element, 'it can hold only text');
  const text = descendantTextOf(element);
  checkEndTags(element, text, inside);
  if (isScript && opensEscape(text)) {
    refuse(
      element,
      'its text holds "<!--" and then "<script", which would hide its end tag; write "\\x3C" for "<"',
    );
  }
  if (inside.hidingElement !== null && /<[a-z!/?]/i.test(text)) {
    refuse(element, `its text would be read as markup inside ${describe(inside.hidingElement)}`);
  }
}

/** https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements */
function opensEscape(script: string): boolean {
  const opening = script.indexOf('<!--', Math.max(script.lastIndexOf('-->'), 0));
  return opening >= 0 && /<script[\t\n\f\r />]/i.test(script.slice(opening));
}

function checkEndTags(node: NodeImpl, text: string, { textElements }: Surroundings): void {
  if (!text.includes('</')) return;
  for (const name of textElements) {
    if (new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'i').test(text)) {
      refuse(node, `its text holds "</${name}", which HTML cannot escape there`);
    }
  }
}

function checkLeaf(node: NodeImpl, around: Surroundings): void {
  if (typeOf(node) === type.COMMENT_NODE) {
    const ending = /^-?>|--!?>/.exec(node[kValue]!);
    if (ending !== null) refuse(node, `its text holds "${ending[0]}", which would end it`);
    checkEndTags(node, node[kValue]!, around);
  } else if (typeOf(node) === type.PROCESSING_INSTRUCTION_NODE) {
    if (node[kValue]!.includes('>')) refuse(node, 'its data holds ">", which would end it');
    checkEndTags(node, `${node[kValue]}>`, around);
  } else if (typeOf(node) === type.DOCUMENT_TYPE_NODE) {
    const { publicId, systemId } = node as DocumentType;
    if (
      [node[kNodeName](), publicId, systemId].some(
        (id) => id?.includes('>') || (id?.includes('"') && id.includes("'")),
      )
    ) {
      refuse(node, 'an identifier holds ">" or both kinds of quote');
    }
  }
}

function refuse(node: NodeImpl, reason: string): never {
  const parent = node.parentElement;
  fail(
    'InvalidStateError',
    `Cannot render ${describe(node)}${parent ? ` in ${describe(parent)}` : ''}: ${reason}`,
  );
}
