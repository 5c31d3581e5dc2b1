// Joins DOM Level 3 Validation to a document's configuration, and to the writer's idea of what is well-formed.
import type { Document } from '../dom/document';
import { provide } from '../dom/features';
import { kDtd, kName, kOrigin, kValue } from '../dom/internals';
import { locateNamespace } from '../dom/namespace-lookup';
import type { NodeImpl } from '../dom/node';
import { documentOf, isAttr } from '../dom/tree';
import { splitOnWhiteSpace } from '../dom/web-idl';
import { NodeEditVAL, type ValidationState } from '../validation/editing/constants';
import { DtdGuide } from '../validation/editing/dtd-guide';
import { Editor, stopChecking } from '../validation/editing/editor';
import type {} from '../validation/editing/feature';
import type { Guide } from '../validation/editing/guide';
import { SchemaGuide } from '../validation/editing/schema-guide';
import { BUILT_IN_GRAMMAR, type Grammar } from '../validation/schema/components/grammar';
import { grammarOf } from '../validation/schema/dom/validate-tree';
import { hintLoader } from '../validation/schema/hints';
import { resolveSchemaLimits } from '../validation/schema/loading/limits';
import { isQName } from '../xml/characters';
import type { Dtd } from '../xml/declarations';
import { XSD_NAMESPACE, XSI_NAMESPACE } from '../xml/namespaces';
import { settingsOf } from './configuration/dom-configuration';
import { ErrorReporter } from './configuration/error-reporter';
import { LSException } from './configuration/errors';
import { toProblem } from './configuration/validation';
import { nodesIn } from './normalizing/nodes';
import { type LSResourceResolver, toResolve } from './resources';
import { declarationFault, nodeFault, prefixIn } from './writer/faults';

const editors = new WeakMap<Document, { source: Grammar | Dtd; editor: Editor }>();
const loaded = new WeakMap<
  Document,
  { resolver: LSResourceResolver; locations: string; outcome: Grammar | string }
>();

/** The schema that annotated the document; or else its DTD; or else a schema that the resolver can supply. */
function sourceOf(document: Document): Grammar | Dtd | string | null {
  const settings = settingsOf(document.domConfig);
  const type = settings['schema-type'];
  const dtd = document[kDtd]?.elements.size ? document[kDtd] : null;
  if (type !== null && type !== XSD_NAMESPACE) return dtd;
  const prefersDtd = type === null && settings['schema-location'] === null;
  return grammarOf(document) ?? (prefersDtd ? dtd : null) ?? loadSchemaOf(document);
}

/** A string says why a schema could not be loaded. */
function loadSchemaOf(document: Document): Grammar | string | null {
  const { 'resource-resolver': resolver, 'schema-location': given } = settingsOf(document.domConfig);
  const hints =
    given === null ? hintsOf(document) : splitOnWhiteSpace(given).map((location): Hint => [null, location]);
  if (resolver === null || hints.length === 0) return null;
  const locations = hints.join(' ');
  const known = loaded.get(document);
  if (known?.resolver === resolver && known.locations === locations) return known.outcome;

  const load = hintLoader(toResolve(resolver), document[kOrigin].uri, resolveSchemaLimits());
  let outcome: Grammar | string = BUILT_IN_GRAMMAR;
  for (const [namespace, location] of hints) {
    if (typeof outcome === 'string') break;
    if (namespace === null || !outcome.namespaces.has(namespace))
      outcome = load(outcome, namespace, location);
  }
  loaded.set(document, { resolver, locations, outcome });
  return outcome;
}

type Hint = [namespace: string | null, location: string];

function hintsOf({ documentElement: root }: Document): Hint[] {
  const urisIn = (name: string): string[] =>
    splitOnWhiteSpace(root?.getAttributeNS(XSI_NAMESPACE, name) ?? '');
  const pairs = urisIn('schemaLocation').flatMap((uri, i, uris): Hint[] =>
    i % 2 === 1 ? [[uris[i - 1], uri]] : [],
  );
  return [...pairs, ...urisIn('noNamespaceSchemaLocation').map((location): Hint => [null, location])];
}

function editorFor(document: Document): Editor | null {
  const source = sourceOf(document);
  if (source === null || typeof source === 'string') return null;
  if (editors.get(document)?.source !== source) {
    const guide: Guide = 'markup' in source ? new DtdGuide(source) : new SchemaGuide(source);
    editors.set(document, { source, editor: new Editor(document, guide) });
  }
  return editors.get(document)!.editor;
}

function validateDocument(document: Document): ValidationState {
  const reporter = new ErrorReporter(settingsOf(document.domConfig)['error-handler'], LSException.PARSE_ERR);
  const source = sourceOf(document);
  let state: ValidationState =
    source === null || typeof source === 'string' ? NodeEditVAL.VAL_UNKNOWN : NodeEditVAL.VAL_TRUE;
  try {
    if (typeof source === 'string')
      reporter.error({ type: 'schema_reference.4', message: `The schema could not be used: ${source}` });
    editorFor(document)?.guide.validate(document, (error, node) => {
      state = NodeEditVAL.VAL_FALSE;
      reporter.error(toProblem(error, node));
    });
  } catch (error) {
    if (!reporter.isStop(error)) throw error;
  }
  return state;
}

function isWellFormed(root: NodeImpl, withNamespaces: boolean): boolean {
  const xml11 = documentOf(root)[kOrigin].xmlVersion === '1.1';
  return nodesIn(root).every(
    (node) => nodeFault(node, xml11) === null && (!withNamespaces || hasSoundName(node, xml11)),
  );
}

/** A name with a namespace needs no declaration: the writer adds one. */
function hasSoundName(node: NodeImpl, xml11: boolean): boolean {
  const name = node[kName];
  if (name === null) return true;
  if (!isQName(name.qualifiedName)) return false;
  if (isAttr(node) && declarationFault(name, node[kValue], xml11) !== null) return false;
  const prefix = name.namespaceURI === null ? prefixIn(name) : null;
  return prefix === null || prefix === 'xml' || prefix === 'xmlns' || locateNamespace(node, prefix) !== null;
}

provide('guidedEditing', { editorFor, stopChecking, validateDocument, isWellFormed });
