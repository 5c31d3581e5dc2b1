import { kNodeName, kValue } from './internals';
import type { NodeImpl } from './node';
import { isAttr, isElement } from './tree';

const PREVIEW_LENGTH = 40;

function preview(text: string): string {
  return JSON.stringify(text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text);
}

function interfaceOf(node: NodeImpl): string {
  return Object.prototype.toString.call(node).slice('[object '.length, -1);
}

/** A node as an error message names it. */
export function describe(node: NodeImpl): string {
  const name = node[kNodeName]();
  if (isElement(node)) return `<${name}>`;
  return name.startsWith('#') ? `a ${interfaceOf(node)} node` : `the ${interfaceOf(node)} "${name}"`;
}

/** A node as `console.log` shows it. */
export function summarize(node: NodeImpl): string {
  const name = node[kNodeName]();
  const value = node[kValue];
  const parts = [interfaceOf(node)];
  if (isElement(node)) parts.push(`<${[name, ...Array.from(node.attributes, assignment)].join(' ')}>`);
  else if (isAttr(node)) parts.push(assignment(node));
  else parts.push(name.startsWith('#') ? '' : name, value === null ? '' : preview(value));
  return parts.filter(Boolean).join(' ');
}

function assignment(attribute: NodeImpl): string {
  return `${attribute[kNodeName]()}=${preview(attribute[kValue]!)}`;
}
