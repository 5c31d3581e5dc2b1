import { NO_SOURCE } from '../../dom/source-position';
import { ByteReader } from './bytes';
import type { Description } from './description';
import { damaged } from './error';
import type { StringTable } from './strings';
import * as tag from './tags';

// Sets of the kinds that may stand in a place, one bit for each.
const setOf = (...kinds: number[]): number => kinds.reduce((set, kind) => set | (1 << kind), 0);
const CONTENT = setOf(tag.ELEMENT, tag.TEXT, tag.CDATA, tag.ENTITY_REFERENCE, tag.INSTRUCTION, tag.COMMENT);
const IN_CONTAINER = CONTENT | setOf(tag.END);
const IN_ELEMENT = IN_CONTAINER | setOf(tag.TEMPLATE_CONTENTS, tag.SHADOW_ROOT);
const IN_START_TAG = IN_ELEMENT | setOf(tag.ATTRIBUTE);
const IN_ATTRIBUTE = setOf(tag.TEXT, tag.ENTITY_REFERENCE, tag.END);

const KNOWN_BITS = tag.KIND | tag.HAS_POSITION | tag.DEFAULTED | tag.HAS_MARKS;

/** The marks that each kind may have. */
const ANY_NODE = tag.READ_ONLY | tag.HAS_ENTITY_URI;
const marksByKind: Readonly<Record<number, number | undefined>> = {
  [tag.ELEMENT]: ANY_NODE | tag.HAS_IS_VALUE,
  [tag.ATTRIBUTE]: ANY_NODE | tag.IS_ID | tag.HAS_CHILDREN,
  [tag.TEXT]: ANY_NODE | tag.AGAINST_DTD,
  [tag.CDATA]: ANY_NODE | tag.AGAINST_DTD,
};

/** Steps through the node section. Whatever it hands on is in range and in a place where it may stand. */
export class NodeReader {
  // The current node. A field that does not apply to it is left as it was.
  isDefault = false;
  marks = 0;
  /** Its number among the nodes that have a position. */
  source = NO_SOURCE;
  name = 0;
  /** A reference to the value, or to the name of an entity. */
  string = 0;
  target = '';
  entityUri = '';
  isValue = '';
  settings = 0;

  positionCount = 0;
  private readonly bytes: ByteReader;
  private readonly nameCount: number;
  private nodesLeft: number;
  private expected: number;
  /** What is expected after each open node. */
  private readonly outer: number[] = [];

  constructor(
    section: Uint8Array,
    description: Description,
    private readonly strings: StringTable,
  ) {
    if (description.nodeCount > section.length) damaged('it lacks some nodes');
    this.bytes = new ByteReader(section);
    this.nameCount = description.names.length;
    this.nodesLeft = description.nodeCount;
    this.expected = description.doctype === null ? CONTENT : CONTENT | setOf(tag.DOCTYPE);
  }

  get hasNext(): boolean {
    if (!this.bytes.isDone) return true;
    const isWhole = this.nodesLeft === 0 && this.outer.length === 0 && !(this.expected & setOf(tag.DOCTYPE));
    return isWhole ? false : damaged('it lacks some nodes');
  }

  /** Gives the kind. */
  next(): number {
    const { bytes } = this;
    const bits = bytes.byte();
    const kind = bits & tag.KIND;
    if (!((this.expected >> kind) & 1) || bits > KNOWN_BITS) damaged('a node stands where it cannot');
    if (kind === tag.END) {
      this.expected = this.outer.pop()!;
      return kind;
    }
    if (--this.nodesLeft < 0) damaged('it has more nodes than it says');
    this.source = bits & tag.HAS_POSITION ? this.positionCount++ : NO_SOURCE;
    this.marks = bits & tag.HAS_MARKS ? this.readMarks(kind) : 0;
    if (kind === tag.ATTRIBUTE) {
      this.isDefault = (bits & tag.DEFAULTED) !== 0;
      this.readName();
      this.readString();
      if (this.marks & tag.HAS_CHILDREN) this.open(IN_ATTRIBUTE);
      return kind;
    }
    this.expected &= ~(1 << tag.ATTRIBUTE);
    if (kind === tag.ELEMENT) {
      this.readName();
      this.open(IN_START_TAG);
    } else if (kind === tag.TEXT) {
      this.readString();
    } else {
      this.readRarer(kind);
    }
    return kind;
  }

  private readRarer(kind: number): void {
    if (kind === tag.INSTRUCTION) this.target = this.strings.get(this.readString());
    if (kind === tag.DOCTYPE) this.expected = CONTENT;
    else if (kind === tag.SHADOW_ROOT) this.settings = this.bytes.byte();
    else if (kind !== tag.TEMPLATE_CONTENTS) this.readString();
    if (tag.opens(kind, 0)) this.open(IN_CONTAINER);
  }

  private readMarks(kind: number): number {
    const marks = this.bytes.byte();
    if (marks & ~(marksByKind[kind] ?? ANY_NODE)) damaged('a node has a mark that it cannot have');
    if (marks & tag.HAS_ENTITY_URI) this.entityUri = this.strings.get(this.readString());
    if (marks & tag.HAS_IS_VALUE) this.isValue = this.strings.get(this.readString());
    return marks;
  }

  private readName(): void {
    this.name = this.bytes.number();
    if (this.name >= this.nameCount) damaged('a node refers to a name that is not there');
  }

  private readString(): number {
    return (this.string = this.strings.checked(this.bytes.number()));
  }

  private open(inside: number): void {
    this.outer.push(this.expected);
    this.expected = inside;
  }
}
