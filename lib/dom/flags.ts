// The bits of a node's flags word.

/** The low bits hold `nodeType`. */
export const NODE_TYPE = 0b1111;

export const READONLY = 1 << 4;
/** An element whose attributes are still in the deferred store. */
export const SYNC_DATA = 1 << 5;
/** The children are yet to be made. */
export const SYNC_CHILDREN = 1 << 6;
/** An attribute that holds a plain string: its Text child is yet to be made. */
export const HAS_STRING = SYNC_CHILDREN;
/** `ownerNode` is the parent, or whatever holds an ATTACHED node. Without this bit it is the document. */
export const OWNED = 1 << 7;
/** Hides that the previous link of a first child points to the last child. */
export const FIRST_CHILD = 1 << 8;
/** Belongs to its owner without being its child, as attributes, entities and notations do. */
export const ATTACHED = 1 << 9;
/** An attribute that is not merely a default. */
export const SPECIFIED = 1 << 10;
/** White space in element content. */
export const IGNORABLE_WS = 1 << 11;
/** An attribute made an ID by the user or by a schema. The DTD's IDs are looked up in the DTD. */
export const ID = 1 << 12;
/** An HTML element in an HTML document, whose names ignore case. */
export const HTML_NAME = 1 << 13;
/** Wants to hear when its own children or attributes change. */
export const REACTS = 1 << 14;
/** An element that is the host of a fragment: a shadow root or a template's contents. */
export const HOSTS = 1 << 15;
export const SHADOW_ROOT = 1 << 16;
/** A doctype that no document has used yet, and so shows no `ownerDocument`. */
export const UNCLAIMED = 1 << 17;
export const HAS_USER_DATA = 1 << 18;
export const HAS_LISTENERS = 1 << 19;
/** A MutationObserver may be registered on this node. */
export const OBSERVED = 1 << 20;
/** An element that is custom, is being upgraded or has an `is` value. */
export const CUSTOMIZED = 1 << 21;
/** A range may have a boundary point in this node or below it. */
export const HOLDS_POINT = 1 << 22;
/** A NodeIterator may stand at this node or below it. */
export const HOLDS_POINTER = 1 << 23;
