// The layout of the deferred store: four integers for each node, in document order, with an element's
// attributes between it and its children. A record is known by the index of its first integer.

export const RECORD_SIZE = 4;

/** The node type, the two bits below, and above them the name's number. */
export const HEAD = 0;
/** Of the text, in the document's source. */
export const START = 1;
export const END = 2;
/** In an element's record: where its children's records start and end. */
export const FIRST_CHILD_RECORD = 1;
export const END_RECORD = 2;
/** Where the node starts in the source. */
export const OFFSET = 3;

/** The text does not stand in the source as it is. START is its index in the store's list of strings. */
export const DECODED = 1 << 4;
export const DEFAULTED = 1 << 5;
export const NAME_SHIFT = 6;
