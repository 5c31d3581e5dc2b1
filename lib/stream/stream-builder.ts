import { TreeBuilder } from '../dom/building/tree-builder';
import { kOrigin } from '../dom/internals';
import type { OptionRules } from '../ls/arguments';
import { emptyDocumentFor, treeOptionRules, type TreeOptions } from '../ls/parsing/tree-options';
import type { SourcePosition } from '../xml/declarations';
import { copyOf } from '../xml/strings';
import { type ReadOptions, readOptionRules } from './options';

/** The options of a streaming reader that makes nodes. It always expands entities. */
export interface NodeReadOptions extends ReadOptions, Omit<TreeOptions, 'entityReferences'> {}

const { rules, mergeText, stripWhiteSpace, ignoreComments, elementFactory } = treeOptionRules;
export const nodeReadOptionRules: OptionRules<NodeReadOptions> = {
  ...readOptionRules,
  rules,
  mergeText,
  stripWhiteSpace,
  ignoreComments,
  elementFactory,
};

/** Makes nodes that keep nothing of the chunks that they came in. */
export class StreamBuilder extends TreeBuilder {
  constructor(options: NodeReadOptions, sourceAt: (offset: number) => SourcePosition) {
    super(emptyDocumentFor(options), { sourceAt });
    this.document[kOrigin].uri = options.systemId?.toString() ?? null;
  }

  override processingInstruction(target: string, data: string, offset: number): void {
    super.processingInstruction(copyOf(target), copyOf(data), offset);
  }

  protected override cut(source: string, start: number, end: number): string {
    return copyOf(source, start, end);
  }
}
