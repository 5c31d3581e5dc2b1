import { kName, kValue } from '../../dom/internals';
import type { ValuePart } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';

export const kParts = Symbol('parts');

/** An attribute as the writer reads it. An Attr is one as it stands, so that a tree is written without copying. */
export interface WrittenAttribute {
  readonly [kName]: XmlName;
  readonly [kValue]: string;
  /** The value with entity references in it, to be written in its place. */
  readonly [kParts]?: readonly ValuePart[];
}

export function writtenAttribute(
  name: XmlName,
  value: string,
  parts?: readonly ValuePart[],
): WrittenAttribute {
  return { [kName]: name, [kValue]: value, [kParts]: parts };
}
