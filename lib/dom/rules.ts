import { type NameRules, whatwgNames, xmlNames } from './names';

/** `w3c` is DOM Level 3 to the letter. `whatwg` is what browsers do, with the Level 3 methods still there. */
export type RuleSetName = 'w3c' | 'whatwg';

/** What the two standards answer differently. A document follows one rule set for life. */
export interface RuleSet {
  readonly name: RuleSetName;
  readonly names: NameRules;
  /** Inserting another document's node adopts it, rather than failing. */
  readonly adoptsOnInsertion: boolean;
  /** Where an insertion has several faults, the type of the node is reported before its place. */
  readonly checksTypeFirst: boolean;
  /** The doctype must come before the root element. */
  readonly ordersDoctype: boolean;
  /**
   * A doctype belongs to the first document that uses it: it is read-only, and not adopted or imported.
   * Its declarations count in `isEqualNode`.
   */
  readonly bindsDoctypes: boolean;
  /** Attributes have Text and EntityReference children, and `adoptNode` takes them off their element. */
  readonly attributesAreSubtrees: boolean;
  /** The DTD's default attributes come with new elements, return after removal and are not `specified`. */
  readonly tracksDefaults: boolean;
  /**
   * `prefix` can be assigned, follows `setAttributeNS`, and counts in `isEqualNode` and `setAttributeNode`.
   * Namespaces are looked up by Level 3's algorithms.
   */
  readonly prefixesMatter: boolean;
  /** `getElementById` goes by an attribute's type, not by the name `id`. */
  readonly idsAreTyped: boolean;
  /** Data that would end its CDATA section or instruction is refused when the node is made. */
  readonly checksDataOnCreation: boolean;
  readonly allowsInstructionsInHtml: boolean;
  /** An empty name makes a document without a root; otherwise only null does. */
  readonly allowsEmptyRootName: boolean;
  /** `textContent` leaves out the white space in element content. */
  readonly omitsIgnorableWhiteSpace: boolean;
  /** A negative count is an error; otherwise it wraps around, as an `unsigned long` does. */
  readonly refusesNegativeCounts: boolean;
  /** `lookupNamespaceURI` knows `xml` and `xmlns` without a declaration. */
  readonly bindsReservedPrefixes: boolean;
  /** `baseURI` follows `xml:base` and external entities. */
  readonly followsXmlBase: boolean;
  /** `hasFeature` tells the truth; otherwise it always says yes. */
  readonly reportsFeatures: boolean;
  /** Searches return a NodeList, not an HTMLCollection. */
  readonly searchesGiveNodeLists: boolean;
  /** Where DOM Level 2 HTML and the HTML Standard differ on an element's member, Level 2 is followed. */
  readonly followsLevel2Html: boolean;
  /** `evaluate` throws XPathException, and refuses a node of another document. */
  readonly followsLevel3XPath: boolean;
  /** Capturing listeners hear an event at its own target, too. */
  readonly capturesAtTarget: boolean;
  readonly firesMutationEvents: boolean;
  /**
   * Events, traversal and ranges fail as in Level 2: with EventException and RangeException, and after `detach`.
   * Traversal also has `expandEntityReferences`.
   */
  readonly hasLevel2Exceptions: boolean;
  /** What `getAttribute` gives where there is no attribute. */
  readonly absentAttribute: '' | null;
  /** What a doctype gives where it has no public or system identifier. */
  readonly absentIdentifier: '' | null;
  /** What members such as `localName` give on the kinds of node that they do not apply to. */
  readonly absentMember: null | undefined;
  readonly absentUri: 'about:blank' | null;
  readonly absentEncoding: 'UTF-8' | null;
}

export const w3cRules: RuleSet = {
  name: 'w3c',
  names: xmlNames,
  adoptsOnInsertion: false,
  checksTypeFirst: true,
  ordersDoctype: false,
  bindsDoctypes: true,
  attributesAreSubtrees: true,
  tracksDefaults: true,
  prefixesMatter: true,
  idsAreTyped: true,
  checksDataOnCreation: false,
  allowsInstructionsInHtml: false,
  allowsEmptyRootName: false,
  omitsIgnorableWhiteSpace: true,
  refusesNegativeCounts: true,
  bindsReservedPrefixes: false,
  followsXmlBase: true,
  reportsFeatures: true,
  searchesGiveNodeLists: true,
  followsLevel2Html: true,
  followsLevel3XPath: true,
  capturesAtTarget: false,
  firesMutationEvents: true,
  hasLevel2Exceptions: true,
  absentAttribute: '',
  absentIdentifier: null,
  absentMember: null,
  absentUri: null,
  absentEncoding: null,
};

export const whatwgRules: RuleSet = {
  name: 'whatwg',
  names: whatwgNames,
  adoptsOnInsertion: true,
  checksTypeFirst: false,
  ordersDoctype: true,
  bindsDoctypes: false,
  attributesAreSubtrees: false,
  tracksDefaults: false,
  prefixesMatter: false,
  idsAreTyped: false,
  checksDataOnCreation: true,
  allowsInstructionsInHtml: true,
  allowsEmptyRootName: true,
  omitsIgnorableWhiteSpace: false,
  refusesNegativeCounts: false,
  bindsReservedPrefixes: true,
  followsXmlBase: false,
  reportsFeatures: false,
  searchesGiveNodeLists: false,
  followsLevel2Html: false,
  followsLevel3XPath: false,
  capturesAtTarget: true,
  firesMutationEvents: false,
  hasLevel2Exceptions: false,
  absentAttribute: null,
  absentIdentifier: '',
  absentMember: undefined,
  absentUri: 'about:blank',
  absentEncoding: 'UTF-8',
};

/** The rule set that a caller's `rules` option names. */
export function ruleSetNamed(name: RuleSetName = 'whatwg'): RuleSet {
  if (name === 'whatwg') return whatwgRules;
  if (name === 'w3c') return w3cRules;
  throw new TypeError(`The option "rules" must be "w3c" or "whatwg", not "${String(name)}"`);
}
