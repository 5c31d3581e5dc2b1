// Gives the names in an expression the meanings that the caller has supplied.
import type { NodeImpl } from '../../dom/node';
import { isNode } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import { XML_NAMESPACE } from '../../xml/namespaces';
import { coreFunctions } from './compiling/functions';
import type { Namespaces } from './compiling/node-tests';
import { type Bindings, type Context, NO_BINDINGS } from './context';
import { invalidExpression, UnboundPrefixException } from './exception';
import { canBeContext } from './model/context-node';
import { byPlaceInTree, toNodeSet } from './model/order';
import { representativeOf } from './model/tree';
import type { Value } from './model/values';
import type {
  XPathBindings,
  XPathFunction,
  XPathOptions,
  XPathSorting,
  XPathTable,
  XPathValue,
} from './options';
import type { ParsedExpression } from './syntax/expression';

const OPTION_NAMES: readonly string[] = [
  'namespaces',
  'defaultNamespace',
  'variables',
  'functions',
  'sortBy',
  'descending',
  'distinct',
  'collate',
] satisfies (keyof (XPathOptions & XPathSorting))[];

/** A misspelt option would otherwise show only as a search that finds nothing. */
export function checkOptionNames(options: XPathOptions): void {
  if (typeof options !== 'object' || options === null) wrongType(options, 'an object of options', 'XPath');
  for (const name in options) {
    if (!OPTION_NAMES.includes(name))
      throw new TypeError(`XPath has no option "${name}"; it has ${OPTION_NAMES.join(', ')}`);
  }
}

function lookUp<Item>(table: XPathTable<Item> | undefined, name: string): Item | undefined {
  if (table == null) return undefined;
  if (table instanceof Map) return table.get(name);
  return Object.hasOwn(table, name) ? (table as Record<string, Item>)[name] : undefined;
}

function resolvePrefix(prefix: string, namespaces: XPathOptions['namespaces']): string | null | undefined {
  if (prefix === 'xml') return XML_NAMESPACE;
  if (typeof namespaces === 'function') return namespaces(prefix);
  return isNode(namespaces) ? namespaces.lookupNamespaceURI(prefix) : lookUp(namespaces, prefix);
}

export function resolveNamespaces({ source, prefixes }: ParsedExpression, options: XPathOptions): Namespaces {
  const resolved = new Map<string, string>();
  if (options.defaultNamespace) resolved.set('', `${options.defaultNamespace}`);
  for (const [prefix, index] of prefixes) {
    const namespace = resolvePrefix(prefix, options.namespaces);
    if (namespace == null || namespace === '') {
      const message = `The prefix "${prefix}" is not bound to a namespace`;
      throw new UnboundPrefixException(UnboundPrefixException.INVALID_EXPRESSION_ERR, message, source, index);
    }
    resolved.set(prefix, `${namespace}`);
  }
  return resolved;
}

export function extensionsOf({ functions }: ParsedExpression): [name: string, index: number][] {
  return [...functions].filter(([name]) => !coreFunctions.has(name));
}

export function findFunction(
  { source, functions }: ParsedExpression,
  name: string,
  table: XPathBindings['functions'],
): XPathFunction {
  const found = lookUp(table, name);
  if (found === undefined) invalidExpression(`There is no function ${name}()`, source, functions.get(name)!);
  return typeof found === 'function' ? found : wrongType(found, 'a function', `The XPath function ${name}()`);
}

/** A name is looked up in `given` first, and then in `defaults`. */
export function bind(parsed: ParsedExpression, given: XPathBindings, defaults: XPathBindings): Bindings {
  const variables = new Map<string, Value>();
  for (const name of parsed.variables.keys()) {
    const own = lookUp(given.variables, name);
    const input = own === undefined ? lookUp(defaults.variables, name) : own;
    if (input !== undefined) variables.set(name, importValue(input, `The variable $${name}`));
  }
  const functions = new Map<string, (values: Value[], node: NodeImpl, context: Context) => Value>();
  for (const [name] of extensionsOf(parsed)) {
    const { functions: table } = lookUp(given.functions, name) === undefined ? defaults : given;
    const extension = findFunction(parsed, name, table);
    functions.set(name, (values, node, { position, size }) =>
      importValue(
        extension.apply({ node, position, size }, values.map(exportValue)),
        `The result of ${name}()`,
      ),
    );
  }
  if (variables.size + functions.size === 0) return NO_BINDINGS;
  const hasNodes = [...variables.values()].some((value) => typeof value === 'object');
  return { variables, functions, reachesOtherTrees: hasNodes || functions.size > 0 };
}

function importValue(input: unknown, role: string): Value {
  if (typeof input === 'string' || typeof input === 'number' || typeof input === 'boolean') return input;
  if (input === null) return [];
  const refuse = (value: unknown): never => wrongType(value, 'a string, a number, a boolean or nodes', role);
  const items = isNode(input)
    ? [input]
    : Symbol.iterator in Object(input)
      ? (input as Iterable<unknown>)
      : refuse(input);
  const nodes = Array.from(items, (item) =>
    isNode(item) && canBeContext(item) ? representativeOf(item) : refuse(item),
  );
  return toNodeSet(nodes, byPlaceInTree);
}

/** The caller may change the array. */
function exportValue(value: Value): XPathValue {
  return typeof value === 'object' ? [...value] : value;
}
