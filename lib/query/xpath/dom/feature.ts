// The engine behind `document.evaluate`, which an entry point loads on first use.
import { provide } from '../../../dom/features';
import { kRules } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { documentOf } from '../../../dom/tree';
import { representativeOf } from '../model/tree';
import type { Value } from '../model/values';
import { Program } from '../program';

/** What the caller wants of an expression: `value` is whatever it gives. */
export type ResultForm = 'value' | 'number' | 'string' | 'boolean' | 'nodes' | 'first';

export type CompiledForDom = (node: NodeImpl, form: ResultForm) => Value;

declare module '../../../dom/features' {
  interface Features {
    compileXPath(source: string, resolvePrefix: (prefix: string) => string | null): CompiledForDom;
  }
}

provide('compileXPath', (source, namespaces) => {
  const program = Program.of(source, { namespaces });
  return (node, form) => {
    const context = program.createContext();
    context.findsIdsByName = !documentOf(node)[kRules].idsAreTyped;
    const start = representativeOf(node);
    if (form !== 'first') return program[form](start, context);
    const first = program.first(start, context);
    return first === null ? [] : [first];
  };
});
