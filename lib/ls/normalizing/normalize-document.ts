// https://www.w3.org/TR/DOM-Level-3-Core/core.html#Document3-normalizeDocument
import type { Document } from '../../dom/document';
import { SPECIFIED } from '../../dom/flags';
import { kFlags, kValue } from '../../dom/internals';
import { insert, remove } from '../../dom/mutation/children';
import { normalize } from '../../dom/mutation/normalize';
import { batch } from '../../dom/mutation/reactions';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { Text } from '../../dom/text';
import { childrenOf, isAttr, isDoctype, isText, typeOf } from '../../dom/tree';
import { settingsOf } from '../configuration/dom-configuration';
import { ErrorReporter } from '../configuration/error-reporter';
import { LSException } from '../configuration/errors';
import type { Settings } from '../configuration/parameters';
import { validate } from '../configuration/validation';
import { nodeFault, UNSPLIT_CDATA } from '../writer/faults';
import { checkCharacters, normalizeCharacters } from './characters';
import * as content from './content';
import { fixUpNamespaces, removeDeclarations, removeSuperfluousDeclarations } from './namespaces';
import { nodesIn } from './nodes';

/** Errors go to the handler, if there is one, and are never thrown. */
export function normalizeDocument(document: Document): void {
  const settings = settingsOf(document.domConfig);
  const reporter = new ErrorReporter(settings['error-handler'], LSException.PARSE_ERR);
  try {
    batch(() => {
      if (!settings.entities) content.expandReferences(document);
      if (!settings.comments) content.removeComments(document);
      if (!settings['cdata-sections']) content.turnCdataIntoText(document);
      else if (settings['split-cdata-sections']) content.splitCdata(document, reporter);
      // Text is joined before it is normalised, but checked as it stands, so that an error names the caller's node.
      if (settings['normalize-characters']) normalize(document);
      applyCharacterSettings(document, settings, reporter);
      normalize(document);
      if (settings.namespaces) fixUpNamespaces(document, reporter);
      checkNodes(document, settings, reporter);
      content.markWhiteSpaceByDtd(document);
      validate(document, settings, reporter, true);
      if (!settings['element-content-whitespace']) content.removeElementContentWhiteSpace(document);
      if (settings.namespaces && !settings['namespace-declarations']) removeDeclarations(document);
      if (settings['canonical-form']) makeCanonical(document);
    });
  } catch (error) {
    if (!reporter.isStop(error)) throw error;
  }
}

export function applyCharacterSettings(root: NodeImpl, settings: Settings, reporter: ErrorReporter): void {
  if (settings['normalize-characters']) normalizeCharacters(root);
  if (!settings['check-character-normalization']) return;
  // A doctype only repeats the name of the root.
  for (const node of nodesIn(root)) if (!isDoctype(node)) checkCharacters(node, settings, reporter);
}

/** What `canonical-form` asks beyond the parameters that it sets. */
export function makeCanonical(document: Document): void {
  childrenOf(document)
    .filter((child) => isDoctype(child) || isText(child))
    .forEach(remove);
  for (const attribute of nodesIn(document).filter(isAttr)) attribute[kFlags] |= SPECIFIED;
  removeSuperfluousDeclarations(document);
  // As in the canonical text, a line break stands between the document's children.
  for (const child of childrenOf(document).slice(1)) insert(document, new Text('\n', document), child);
}

function checkNodes(document: Document, settings: Settings, reporter: ErrorReporter): void {
  const xml11 = document.xmlVersion === '1.1';
  for (const node of nodesIn(document)) {
    const isUnsplit = typeOf(node) === type.CDATA_SECTION_NODE && node[kValue]!.includes(']]>');
    if (isUnsplit) reporter.error({ ...UNSPLIT_CDATA, node });
    const fault = settings['well-formed'] ? nodeFault(node, xml11) : null;
    if (fault !== null) reporter.error({ ...fault, node });
  }
}
