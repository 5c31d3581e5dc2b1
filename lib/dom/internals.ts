// The keys of the nodes' internal state. Symbols cannot collide with what clients add to a node, and members
// keyed by a `kSomething` are left out of the published types.

// Every node
export const kFlags = Symbol('flags');
export const kOwnerNode = Symbol('ownerNode');
export const kSource = Symbol('source');
export const kName = Symbol('name');
export const kValue = Symbol('value');

// Children and parents
export const kPreviousSibling = Symbol('previousSibling');
export const kNextSibling = Symbol('nextSibling');
export const kOwnerDocument = Symbol('ownerDocument');
export const kFirstChild = Symbol('firstChild');
export const kChildList = Symbol('childList');
export const kLink = Symbol('link');
export const kUnlink = Symbol('unlink');
export const kUnlinkAll = Symbol('unlinkAll');

// Particular kinds of node
export const kAttributes = Symbol('attributes');
export const kAttributeMap = Symbol('attributeMap');
export const kRecord = Symbol('record');
export const kTarget = Symbol('target');
export const kHost = Symbol('host');
export const kDeclaration = Symbol('declaration');
export const kEntities = Symbol('entities');
export const kNotations = Symbol('notations');

// Documents
export const kRules = Symbol('rules');
export const kContentType = Symbol('contentType');
export const kIsHtml = Symbol('isHtml');
export const kOrigin = Symbol('origin');
export const kDtd = Symbol('dtd');
export const kStore = Symbol('store');
export const kElementFactory = Symbol('elementFactory');
export const kImplementation = Symbol('implementation');
export const kWatchers = Symbol('watchers');
export const kTreeChanges = Symbol('treeChanges');
export const kValueChanges = Symbol('valueChanges');
export const kIndexes = Symbol('indexes');
export const kOrder = Symbol('order');
export const kCreateElement = Symbol('createElement');
export const kCreateAttribute = Symbol('createAttribute');

// Lists
export const kLength = Symbol('length');
export const kItemSource = Symbol('itemSource');
export const kNamedItem = Symbol('namedItem');
export const kSupportedNames = Symbol('supportedNames');

// What subclasses vary
export const kNodeName = Symbol('nodeName');
export const kCopy = Symbol('copy');
export const kSyncChildren = Symbol('syncChildren');
export const kCloningSteps = Symbol('cloningSteps');
export const kAdoptingSteps = Symbol('adoptingSteps');
export const kChildrenChanged = Symbol('childrenChanged');
export const kAttributeChanged = Symbol('attributeChanged');
