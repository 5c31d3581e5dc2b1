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
import { childrenOf, documentOf, firstChildOf, isElement, isText, parentOf, typeOf } from '../../dom/tree';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { htmlNameOf } from '../elements/queries';
import { templateContentOf } from '../template-content';
import { spellingOf } from './spellings';
import { holdsRawText } from './writer';

/** A parser goes by a tag's name alone, whatever the namespace or the case in the tree. */
const READ_AS_TEXT = /^(?:script|style|xmp|iframe|noembed|noframes|noscript|textarea|title|plaintext)$/i;
/** Under these a parser may take no notice of `<style>`, and so read its text as markup. */
const HIDES_RAW_TEXT = /^(?:svg|math|select)$/i;

type Role = 'none' | 'no tag' | 'read as text' | 'hides content' | 'hides later siblings' | 'hides the rest';

function roleOf(tagName: string): Role {
  if (!/^[a-z]/i.test(tagName)) return 'no tag';
  if (READ_AS_TEXT.test(tagName)) return 'read as text';
  if (HIDES_RAW_TEXT.test(tagName)) return 'hides content';
  // After a column in a template, or a frameset anywhere, a parser skips most tags.
  if (/^col$/i.test(tagName)) return 'hides later siblings';
  return /^frameset$/i.test(tagName) ? 'hides the rest' : 'none';
}

/** What the markup before a node means for its unescaped text. */
interface Surroundings {
  /** The names whose end tags must not appear. */
  readonly textElements: readonly string[];
  readonly hidingElement: Element | null;
}

/** Throws an InvalidStateError if data would turn into markup. Returns the documents that it went through. */
export function ensureRenderable(root: NodeImpl): Set<Document> {
  const documents = new Set([documentOf(root)]);
  const roles = new Map<string, Role>();
  let frameset: Element | null = null;
  /** In the order of writing, last first. Each node but the root stands for its later siblings too. */
  const pending: [NodeImpl, Surroundings][] = [[root, { textElements: [], hidingElement: null }]];
  const schedule = (node: NodeImpl | null, around: Surroundings): void => {
    if (node !== null) pending.push([node, around]);
  };

  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, around] = next;
    let [inside, after] = [around, around];
    let hosted: NodeImpl | null = null;
    if (isElement(node)) {
      const { tagName } = spellingOf(node[kName]);
      if (!roles.has(tagName)) roles.set(tagName, roleOf(tagName));
      switch (roles.get(tagName)) {
        case 'no tag':
          return refuse(node, 'a tag must start with a letter from A to Z');
        case 'read as text':
          inside = enterText(node, tagName.toLowerCase(), around, frameset);
          break;
        case 'hides content':
          inside = { ...around, hidingElement: node };
          break;
        case 'hides later siblings':
          if (!isInTable(node)) inside = after = { ...around, hidingElement: node };
          break;
        case 'hides the rest':
          frameset = node;
      }
      hosted = shadowRootOf(node) ?? templateContentOf(node);
    } else if (!isText(node)) {
      checkLeaf(node, around);
    }
    if (node !== root) schedule(node[kNextSibling], after);
    schedule(firstChildOf(node), inside);
    if (hosted !== null) {
      documents.add(documentOf(hosted));
      schedule(firstChildOf(hosted), inside);
    }
  }
  return documents;
}

function isInTable(column: Element): boolean {
  return /^(?:colgroup|table)$/.test(htmlNameOf(parentOf(column)));
}

function enterText(
  element: Element,
  name: string,
  around: Surroundings,
  frameset: Element | null,
): Surroundings {
  if (name === 'plaintext') refuse(element, 'no tag can end it');
  if (around.textElements.includes(name)) refuse(element, `its end tag would end the <${name}> around it`);
  const inside = {
    textElements: [...around.textElements, name],
    hidingElement: around.hidingElement ?? (name === 'noframes' ? null : frameset),
  };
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
    refuse(element, `its text would be read as markup because of ${describe(inside.hidingElement)}`);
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
