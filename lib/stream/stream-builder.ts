import { TreeBuilder } from '../dom/building/tree-builder';
import { Document } from '../dom/document';
import { kOrigin } from '../dom/internals';
import { type RuleSetName, ruleSetNamed } from '../dom/rules';
import type { SourcePosition } from '../xml/declarations';
import { copyOf } from '../xml/strings';

/** How nodes are made. */
export interface TreeOptions {
  readonly rules?: RuleSetName;
  readonly systemId?: string | null;
}

/** Makes nodes that keep nothing of the chunks that they came in. */
export class StreamBuilder extends TreeBuilder {
  constructor(options: TreeOptions, sourceAt: (offset: number) => SourcePosition | number) {
    super(new Document(ruleSetNamed(options.rules)), { sourceAt });
    this.document[kOrigin].uri = options.systemId ?? null;
  }

  override processingInstruction(target: string, data: string, offset: number): void {
    super.processingInstruction(copyOf(target), copyOf(data), offset);
  }

  protected override cut(source: string, start: number, end: number): string {
    return copyOf(source, start, end);
  }
}
