import { Dtd } from '../xml/declarations';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../xml/namespaces';
import { type Document, XMLDocument } from './document';
import { DocumentType } from './document-type';
import { fail } from './dom-exception';
import { features } from './features';
import { UNCLAIMED } from './flags';
import { checkInternalSubset } from './internal-subset';
import { kElementFactory, kFlags, kIsHtml, kOwnerDocument, kRules } from './internals';
import { type RuleSet, w3cRules, whatwgRules } from './rules';
import { claimsFeature, featureKey, supportsFeature } from './supported-features';
import { isDoctype, isNode } from './tree';
import {
  defineInterface,
  requireArguments,
  toDomString,
  toNamespace,
  toNullableString,
  wrongType,
} from './web-idl';

/** https://dom.spec.whatwg.org/#interface-domimplementation */
export class DOMImplementation {
  readonly [kRules]: RuleSet;
  /** Owns the doctypes made here, and passes its element classes on to the documents. */
  readonly [kOwnerDocument]: Document;

  /** Makes documents that follow the `whatwg` rules. */
  constructor();
  /** @internal */
  constructor(rules: RuleSet, document?: Document);
  constructor(rules?: RuleSet, document?: Document) {
    // xmldom's clients may pass its long-ignored table of features.
    this[kRules] = rules === w3cRules ? rules : whatwgRules;
    this[kOwnerDocument] = document ?? new XMLDocument(this[kRules]);
  }

  hasFeature(feature?: string, version?: string | null): boolean {
    return claimsFeature(this[kRules], feature, version);
  }

  /** Validation adds to nodes only, so it has no object to give here. */
  getFeature(feature: string, version?: string | null): this | null {
    return supportsFeature(feature, version) && featureKey(feature) !== 'validation' ? this : null;
  }

  /** `internalSubset` is xmldom's addition. It is written back as given, and declares nothing. */
  createDocumentType(
    name: string,
    publicId?: string | null,
    systemId?: string | null,
    internalSubset?: string | null,
  ): DocumentType {
    if (convertsStrictly(this)) requireArguments(arguments.length, 3, 'createDocumentType');
    const rules = this[kRules];
    const dtd = new Dtd(toDomString(name), toNullableString(publicId), toNullableString(systemId));
    dtd.internalSubset = internalSubset ? toDomString(internalSubset) : null;
    rules.names.checkDoctypeName(dtd.name);
    if (dtd.internalSubset !== null) checkInternalSubset(dtd.internalSubset);
    const doctype = new DocumentType(dtd, this[kOwnerDocument]);
    if (rules.bindsDoctypes) doctype[kFlags] |= UNCLAIMED;
    return doctype;
  }

  createDocument(
    namespace: string | null,
    qualifiedName: string | null,
    doctype?: DocumentType | null,
  ): XMLDocument {
    const isStrict = convertsStrictly(this);
    if (isStrict) requireArguments(arguments.length, 2, 'createDocument');
    if ((isStrict ? doctype != null : doctype) && !(isNode(doctype) && isDoctype(doctype)))
      wrongType(doctype, 'a DocumentType', 'createDocument');
    const rules = this[kRules];
    const uri = toNamespace(namespace);
    const rootName = isStrict && qualifiedName === undefined ? 'undefined' : toNullableString(qualifiedName);
    const hasRoot = rules.allowsEmptyRootName ? Boolean(rootName) : rootName !== null;
    if (hasRoot) rules.names.qualifiedElement.get(uri, rootName!);
    else if (uri !== null && !rules.allowsEmptyRootName)
      fail('NamespaceError', `The root in ${uri} needs a name`);

    const document = new XMLDocument(rules, contentTypeFor(uri));
    document[kElementFactory] = this[kOwnerDocument][kElementFactory];
    if (doctype) document.appendChild(doctype);
    if (hasRoot) document.appendChild(document.createElementNS(uri, rootName!));
    return document;
  }

  /** As in xmldom, `false` gives a document without children. */
  createHTMLDocument(title?: string | false): Document {
    const document = features.createHtmlDocument(
      this[kRules],
      title === undefined ? title : toDomString(title),
    );
    if (title === false) document.replaceChildren();
    return document;
  }
}
defineInterface(DOMImplementation, 'DOMImplementation');

/** A page's scripts get Web IDL's conversions. Code written for xmldom leaves arguments out, or passes 0 for null. */
function convertsStrictly(implementation: DOMImplementation): boolean {
  return implementation[kOwnerDocument][kIsHtml];
}

function contentTypeFor(namespace: string | null): string {
  if (namespace === HTML_NAMESPACE) return 'application/xhtml+xml';
  return namespace === SVG_NAMESPACE ? 'image/svg+xml' : 'application/xml';
}
