// Reads the suite's XML descriptions. slimdom does it, so that a fault in tridom cannot change a test.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseXmlDocument, type Element } from 'slimdom';

/** An element of a description: a statement, a condition or a declaration. */
export interface Step {
  name: string;
  attributes: Record<string, string>;
  children: Step[];
  text: string;
}

/** slimdom reads no external entity, so the suite's one kind of inclusion is made beforehand. */
const inclusion = /<!ENTITY\s+%\s+entities\s+SYSTEM\s+["'](.+?)["']\s*>\s*%entities;/;

export function readDescription(path: string): Step {
  const text = readText(path).replace(inclusion, (_, file) => readText(join(dirname(path), file)));
  return toStep(parseXmlDocument(text).documentElement!);
}

function readText(path: string): string {
  const bytes = readFileSync(path);
  const declaration = /^<\?xml\s[^>]*>/;
  const isLatin1 = /iso-8859-1/i.test(declaration.exec(bytes.toString('latin1', 0, 100))?.[0] ?? '');
  return (isLatin1 ? bytes.toString('latin1') : new TextDecoder().decode(bytes)).replace(declaration, '');
}

function toStep(element: Element): Step {
  return {
    name: element.localName,
    attributes: Object.fromEntries(element.attributes.map(({ name, value }) => [name, value])),
    children: element.children.filter((child) => child.localName !== 'metadata').map(toStep),
    text: element.firstElementChild ? '' : element.textContent!.trim(),
  };
}
