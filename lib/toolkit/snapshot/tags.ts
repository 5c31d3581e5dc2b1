// The numbers of the node section. They belong to the format, and never follow those in memory.

/** The low bits of a tag. */
export const KIND = 0x0f;
export const END = 0;
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const ENTITY_REFERENCE = 5;
export const INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCTYPE = 10;
export const TEMPLATE_CONTENTS = 11;
export const SHADOW_ROOT = 12;

// The other bits of a tag.
export const HAS_POSITION = 0x10;
export const DEFAULTED = 0x20;
export const HAS_MARKS = 0x40;

// The marks, a byte that few nodes have.
export const READ_ONLY = 0x01;
export const IS_ID = 0x02;
/** Whether the text is white space in element content is the opposite of what the DTD implies. */
export const AGAINST_DTD = 0x04;
export const HAS_CHILDREN = 0x08;
export const HAS_ENTITY_URI = 0x10;
export const HAS_IS_VALUE = 0x20;

/** The settings of a shadow root, from the lowest bit of their byte up. */
export const SHADOW_SETTINGS = [
  'closed',
  'manual',
  'delegatesFocus',
  'clonable',
  'serializable',
  'declarative',
] as const;

const CONTAINERS = (1 << ELEMENT) | (1 << ENTITY_REFERENCE) | (1 << TEMPLATE_CONTENTS) | (1 << SHADOW_ROOT);

/** Whether a node is followed by its content and an END. */
export function opens(kind: number, marks: number): boolean {
  return ((CONTAINERS >> kind) & 1) !== 0 || (marks & HAS_CHILDREN) !== 0;
}
