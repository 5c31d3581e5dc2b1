// Patterns are matched from the node upwards. https://www.w3.org/TR/xslt-10/#patterns
import { ATTACHED } from '../../dom/flags';
import { kFlags } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { isAttr, isDocument, isFragment } from '../../dom/tree';
import type { Compiler } from './compiling/compiler';
import { CompiledStep } from './compiling/steps';
import { collect, type Context, type Visitor } from './context';
import { invalidExpression } from './exception';
import { parentOf } from './model/tree';
import { TreeCache } from './model/tree-cache';
import { type Expression, isDoubleSlash, type ParsedExpression, type Step } from './syntax/expression';

/** One side of a `|`. */
export interface PatternAlternative {
  readonly priority: number;
  readonly matches: Visitor;
}

/** Tests for a node, its parent and so on: what stands between two `//`, from right to left. */
type Segment = Visitor[];

const isRoot: Visitor = (node) => isDocument(node) || isFragment(node);

export function compileAlternatives(
  { source, root }: ParsedExpression,
  compiler: Compiler,
  isClosed: boolean,
): PatternAlternative[] {
  function compileStart(start: Expression): Visitor {
    if (start.kind !== 'call' || start.name !== 'id' || start.operands[0].kind !== 'string') {
      invalidExpression('A pattern must begin with a step, "/" or id() of a string', source, start.index);
    }
    const elements = compiler.nodeSet(start);
    return (node, context) => elements(node, context).includes(node);
  }

  function compileAlternative(expression: Expression): PatternAlternative {
    const { start, steps } = expression.kind === 'path' ? expression : { start: expression, steps: [] };
    const segments: Segment[] = [
      start === 'context' ? [] : [start === 'root' ? isRoot : compileStart(start)],
    ];
    for (const step of steps) {
      if (isDoubleSlash(step) && source[step.index] === '/') segments.push([]);
      else if (step.axis === 'child' || step.axis === 'attribute')
        segments.at(-1)!.push(compileStep(step, compiler, isClosed));
      else
        invalidExpression(
          `A pattern cannot use the ${step.axis} axis outside a predicate`,
          source,
          step.index,
        );
    }
    for (const segment of segments.reverse()) segment.reverse();
    return {
      priority: start === 'context' && steps.length === 1 ? priorityOf(steps[0]) : 0.5,
      matches: (node, context) => matchSegments(segments, node, context),
    };
  }

  return (root.kind === 'union' ? root.operands : [root]).map(compileAlternative);
}

/** https://www.w3.org/TR/xslt-10/#conflict */
function priorityOf({ test, predicates }: Step): number {
  if (predicates.length > 0) return 0.5;
  if (test.kind === 'name') return test.localName !== null ? 0 : test.prefix !== null ? -0.25 : -0.5;
  return test.kind === 'processing-instruction' && test.target !== null ? 0 : -0.5;
}

function compileStep(step: Step, compiler: Compiler, isClosed: boolean): Visitor {
  const { accepts, walk, isPositional } = new CompiledStep(step, compiler);
  const isOnAxis = step.axis === 'attribute' ? isAttr : isChild;
  if (!isPositional) return (node, context) => isOnAxis(node) && accepts(node, context);
  // Matching each of many siblings must not count them all again.
  const selections = new TreeCache<Set<NodeImpl>>();
  return (node, context) => {
    if (!isOnAxis(node) || !accepts(node, context)) return false;
    const parent = parentOf(node);
    if (parent === null) return false;
    if (!isClosed) return walk(parent, context, (found) => found === node);
    return selections.get(parent, () => new Set(collect(walk, parent, context))).has(node);
  };
}

/** Also a node that has yet to be given a parent. */
function isChild(node: NodeImpl): boolean {
  return !(node[kFlags] & ATTACHED) && !isDocument(node) && !isFragment(node);
}

/** The nearest place where a segment fits leaves the most room for the next, so nothing is tried twice. */
function matchSegments(segments: readonly Segment[], node: NodeImpl, context: Context): boolean {
  let top = topOfMatch(segments[0], node, context);
  for (let i = 1; top !== null && i < segments.length; i++) {
    let bottom = parentOf(top);
    for (top = null; top === null && bottom !== null; bottom = parentOf(bottom)) {
      top = topOfMatch(segments[i], bottom, context);
    }
  }
  return top !== null;
}

function topOfMatch(segment: Segment, bottom: NodeImpl, context: Context): NodeImpl | null {
  let node: NodeImpl | null = bottom;
  for (let i = 0; node !== null && segment[i](node, context); node = parentOf(node)) {
    if (++i === segment.length) return node;
  }
  return null;
}
