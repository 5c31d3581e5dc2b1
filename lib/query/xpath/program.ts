import type { NodeImpl } from '../../dom/node';
import { wrongType } from '../../dom/web-idl';
import { intern } from '../../xml/strings';
import { bind, checkOptionNames, extensionsOf, findFunction, resolveNamespaces } from './bindings';
import { Compiler } from './compiling/compiler';
import type { Namespaces } from './compiling/node-tests';
import { Context, type Evaluator, findFirst, NO_BINDINGS } from './context';
import type { NodeSet, Value } from './model/values';
import type { XPathBindings, XPathOptions } from './options';
import { compileAlternatives, type PatternAlternative } from './pattern';
import type { ParsedExpression } from './syntax/expression';
import { parse } from './syntax/parser';

const MAX_CACHED_PROGRAMS = 500;
const LONGEST_CACHED_SOURCE = 4096;

/** An expression with its prefixes resolved. Each way to evaluate it is compiled when first asked for. */
export class Program {
  private static readonly cache = new Map<string, Program>();

  /** Compiled at once, which finds the faults that the grammar cannot. */
  readonly value: Evaluator<Value>;
  /** Whether it has no variables and no extension functions. */
  readonly isClosed: boolean;
  private readonly extensions: readonly string[];
  private readonly compiler: Compiler;
  private readonly forms: {
    repeated?: Evaluator<Value>;
    nodes?: Evaluator<NodeSet>;
    first?: Evaluator<NodeImpl | null>;
    string?: Evaluator<string>;
    number?: Evaluator<number>;
    boolean?: Evaluator<boolean>;
    alternatives?: readonly PatternAlternative[];
  } = {};

  private constructor(
    readonly parsed: ParsedExpression,
    namespaces: Namespaces,
  ) {
    this.compiler = new Compiler(
      parsed.source,
      new Map(Array.from(namespaces, ([prefix, uri]) => [prefix, intern(uri)])),
    );
    this.value = this.compiler.value(parsed.root);
    this.extensions = extensionsOf(parsed).map(([name]) => name);
    this.isClosed = parsed.variables.size + this.extensions.length === 0;
  }

  static of(source: string, options: XPathOptions): Program {
    if (typeof source !== 'string') wrongType(source, 'a string', 'An XPath expression');
    checkOptionNames(options);
    const { cache } = Program;
    let program = cache.get(source);
    const parsed = program?.parsed ?? parse(source);
    const namespaces = resolveNamespaces(parsed, options);
    if (program === undefined || !areSame(namespaces, program.compiler.namespaces)) {
      program = new Program(parsed, namespaces);
      if (source.length <= LONGEST_CACHED_SOURCE) cache.set(source, program);
      if (cache.size > MAX_CACHED_PROGRAMS) cache.delete(cache.keys().next().value!);
    }
    for (const name of program.extensions) findFunction(parsed, name, options.functions);
    return program;
  }

  createContext(given: XPathBindings = {}, defaults: XPathBindings = {}): Context {
    return new Context(this.isClosed ? NO_BINDINGS : bind(this.parsed, given, defaults));
  }

  /** Like `value`, for many nodes in one context. */
  get repeated(): Evaluator<Value> {
    return (this.forms.repeated ??= this.compiler.inPredicate.value(this.parsed.root));
  }

  get nodes(): Evaluator<NodeSet> {
    return (this.forms.nodes ??= this.compiler.nodeSet(this.parsed.root));
  }

  get first(): Evaluator<NodeImpl | null> {
    if (this.forms.first !== undefined) return this.forms.first;
    const walk = this.compiler.walk(this.parsed.root);
    return (this.forms.first = (node, context) => findFirst(walk, node, context));
  }

  get string(): Evaluator<string> {
    return (this.forms.string ??= this.compiler.string(this.parsed.root));
  }

  get number(): Evaluator<number> {
    return (this.forms.number ??= this.compiler.number(this.parsed.root));
  }

  get boolean(): Evaluator<boolean> {
    return (this.forms.boolean ??= this.compiler.boolean(this.parsed.root));
  }

  /** The expression read as a pattern. */
  get alternatives(): readonly PatternAlternative[] {
    return (this.forms.alternatives ??= compileAlternatives(this.parsed, this.compiler, this.isClosed));
  }
}

function areSame(a: Namespaces, b: Namespaces): boolean {
  if (a.size !== b.size) return false;
  for (const [prefix, namespace] of a) if (b.get(prefix) !== namespace) return false;
  return true;
}
