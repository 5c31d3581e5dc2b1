// The validity constraints on the DTD itself.
import type { AttributeDeclaration, Dtd } from '../../xml/declarations';
import { quote } from '../datatypes/value';
import { expectedForm } from './attribute-values';
import type { DtdError, DtdErrorCode } from './errors';

type Fault = readonly [code: DtdErrorCode, message: string];

export function* declarationErrors(dtd: Dtd): Generator<DtdError> {
  const singletons = new Map<string, string>();
  for (const markup of dtd.markup) {
    if (markup.kind === 'attribute') {
      for (const [code, message] of attributeFaults(markup.declaration, dtd, singletons)) {
        yield { code, message, ...markup.declaration.position };
      }
    } else if (markup.kind === 'element' && markup.declaration.content.kind === 'mixed') {
      const { name, position } = markup.declaration;
      for (const child of repeatedIn(markup.declaration.content.names)) {
        const message = `The mixed content of <${name}> names <${child}> twice`;
        yield { code: 'invalid-element-declaration', message, ...position };
      }
    } else if (markup.kind === 'entity') {
      const { name, notationName, position } = markup.declaration;
      if (notationName === null || dtd.notations.has(notationName)) continue;
      const message = `The notation "${notationName}" of the entity "${name}" is not declared`;
      yield { code: 'undeclared-notation', message, ...position };
    }
  }
}

/** `singletons` remembers each element's ID and NOTATION attribute, of which it may have one each. */
function* attributeFaults(
  declaration: AttributeDeclaration,
  dtd: Dtd,
  singletons: Map<string, string>,
): Generator<Fault> {
  const { name, elementName, type, values, defaultValue } = declaration;
  const subject = `attribute "${name}" of <${elementName}>`;
  const invalid = (reason: string): Fault => ['invalid-attribute-declaration', `The ${subject} ${reason}`];

  if (type === 'ID' || type === 'NOTATION') {
    const key = `${type} ${elementName}`;
    if (singletons.has(key))
      yield invalid(`cannot be of type ${type}, as "${singletons.get(key)}" already is`);
    else singletons.set(key, name);
  }
  for (const value of repeatedIn(values)) yield invalid(`lists the value "${value}" twice`);
  if (type === 'NOTATION') {
    if (dtd.elements.get(elementName)?.content.kind === 'EMPTY') {
      yield invalid('cannot be of type NOTATION, as the element is EMPTY');
    }
    for (const notation of values.filter((value) => !dtd.notations.has(value))) {
      yield ['undeclared-notation', `The notation "${notation}" of the ${subject} is not declared`];
    }
  }
  if (defaultValue === null) return;
  const expected =
    type === 'ID' ? '#IMPLIED or #REQUIRED for an ID' : expectedForm(declaration, defaultValue);
  if (expected !== null) yield invalid(`has the default ${quote(defaultValue)}; expected ${expected}`);
}

function repeatedIn(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return names.filter((name) => seen.size === seen.add(name).size);
}
