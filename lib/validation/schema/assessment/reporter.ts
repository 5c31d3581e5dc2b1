import type { SourcePosition } from '../../../xml/declarations';
import type { XmlName } from '../../../xml/xml-name';
import type { OpenElement } from './open-element';

/** One way in which a document is not valid. Line and column are 0 for a node that was not parsed. */
export interface ValidationError extends SourcePosition {
  /** The rule's name in the Recommendation, such as `cvc-complex-type.2.4`. */
  readonly code: string;
  /** What was found, and what was expected. */
  readonly message: string;
  /** The element or attribute, such as `/order/item[2]/@quantity`. */
  readonly path: string;
}

/** An element or attribute with its position, which a stream can tell only while it is there. */
export interface Place {
  readonly element: OpenElement;
  readonly attribute: XmlName | null;
  readonly offset: number;
  readonly position: SourcePosition;
}

export interface ReportOptions {
  /** Is asked only about the current event and the start tags of open elements. */
  locate(offset: number): SourcePosition;
  /** May throw to stop the validation. */
  onError(error: ValidationError, place: Place): void;
}

export class Reporter {
  constructor(private readonly options: ReportOptions) {}

  place(element: OpenElement, attribute: XmlName | null = null, offset = -1): Place {
    if (offset < 0) offset = element.offset;
    return { element, attribute, offset, position: this.options.locate(offset) };
  }

  /** Within the text that starts at `offset`, after `lead`. */
  placeInText(element: OpenElement, offset: number, lead: string): Place {
    const place = this.place(element, null, offset);
    const { line, column, systemId } = place.position;
    if (line === 0) return place;
    const lines = lead.split('\n');
    const start = lines.length > 1 ? 1 : column;
    return {
      ...place,
      position: { line: line + lines.length - 1, column: start + lines.at(-1)!.length, systemId },
    };
  }

  report(element: OpenElement, code: string, message: string): void {
    this.reportAt(this.place(element), code, message);
  }

  reportAt(place: Place, code: string, message: string): void {
    const { element, attribute, position } = place;
    const path = attribute === null ? element.path : `${element.path}/@${attribute.qualifiedName}`;
    this.options.onError({ code, message, path, ...position }, place);
  }
}

/** How a message refers to an element, or to one of its attributes. */
export function describeNode(element: OpenElement, attribute: XmlName | null = null): string {
  const tag = `<${element.name.qualifiedName}>`;
  return attribute === null ? tag : `attribute "${attribute.qualifiedName}" of ${tag}`;
}
