// Unicode normalisation. https://www.w3.org/TR/xml11/#sec-normalization-checking
import { describe } from '../../dom/describe';
import { kName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { documentOf, isWritable } from '../../dom/tree';
import { describeCharacter } from '../../xml/parse-error';
import type { ErrorReporter } from '../configuration/error-reporter';
import type { Settings } from '../configuration/parameters';
import { nodesIn } from './nodes';

export function normalizeCharacters(root: NodeImpl): void {
  for (const node of nodesIn(root).filter(isWritable)) {
    const { [kName]: name, [kValue]: value } = node;
    if (value !== null && !isNormal(value)) node.nodeValue = value.normalize();
    if (name !== null && !isNormal(name.qualifiedName)) {
      documentOf(node).renameNode(node, name.namespaceURI, name.qualifiedName.normalize());
    }
  }
}

export function isNormal(text: string): boolean {
  return text === text.normalize();
}

/** Checks the node's own name and value. `isMended` says that the caller has put them in normal form. */
export function checkCharacters(
  node: NodeImpl,
  settings: Settings,
  reporter: ErrorReporter,
  isMended = false,
): void {
  const texts = [node.nodeName, node[kValue] ?? ''];
  if (settings['ignore-unknown-character-denormalizations'] === false) {
    const unassigned = /\p{Cn}/u.exec(texts.join(' '))?.[0].codePointAt(0);
    if (unassigned !== undefined) {
      const message = `How ${describeCharacter(unassigned)} normalises is unknown: Unicode has not assigned it`;
      reporter.fatal({ type: 'unknown-character-denormalization', message, node });
    }
  }
  if (isMended || texts.every((text) => isNormal(text) && !startsWithComposer(text))) return;
  const message = `The characters of ${describe(node)} are not fully normalised`;
  reporter.error({ type: 'check-character-normalization-failure', message, node });
}

/** A combining class other than zero shows in how a character is ordered against the marks of class 240 and 1. */
function startsWithComposer(text: string): boolean {
  const mark = /^\p{M}/u.exec(text)?.[0].normalize('NFD');
  return mark !== undefined && `\u0345${mark}\u0334`.normalize('NFD') !== `\u0345${mark}\u0334`;
}
