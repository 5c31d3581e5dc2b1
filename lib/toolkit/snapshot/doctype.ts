// A DTD in the description: its markup in the order in which it was read, from which the tables follow.
import { type ContentParticle, Dtd } from '../../xml/declarations';
import {
  array,
  boolean,
  byKind,
  count,
  nullable,
  object,
  oneOf,
  type Shape,
  string,
  type ValueOfShape,
} from './shapes';

const maybeString = nullable(string);
const occurrence = oneOf('', '?', '*', '+');

const particles: Shape<ContentParticle[]> = array((...given) => particle(...given));
const particle: Shape<ContentParticle> = byKind({
  name: { name: string, occurrence },
  sequence: { particles, occurrence },
  choice: { particles, occurrence },
});

const declared = {
  name: string,
  position: object({ line: count, column: count, systemId: maybeString }),
  external: boolean,
};
const identified = { ...declared, publicId: maybeString, systemId: maybeString };

const element = object({
  ...declared,
  content: byKind({ EMPTY: {}, ANY: {}, mixed: { names: array(string) }, children: { particle } }),
});

const attribute = object({
  ...declared,
  elementName: string,
  type: oneOf(
    'CDATA',
    'ID',
    'IDREF',
    'IDREFS',
    'ENTITY',
    'ENTITIES',
    'NMTOKEN',
    'NMTOKENS',
    'NOTATION',
    'ENUMERATION',
  ),
  values: array(string),
  mode: oneOf('#REQUIRED', '#IMPLIED', '#FIXED', null),
  defaultValue: maybeString,
});

const entity = object({
  ...identified,
  value: maybeString,
  notationName: maybeString,
  loaded: nullable(
    object({
      text: string,
      uri: maybeString,
      inputEncoding: maybeString,
      xmlEncoding: maybeString,
      xmlVersion: maybeString,
    }),
  ),
});

export const doctypeShape = object({
  name: string,
  publicId: maybeString,
  systemId: maybeString,
  internalSubset: maybeString,
  complete: boolean,
  markup: array(
    byKind({
      element: { declaration: element },
      attribute: { declaration: attribute },
      entity: { declaration: entity },
      parameterEntity: { declaration: entity },
      notation: { declaration: object(identified) },
      comment: { data: string },
      processingInstruction: { target: string, data: string },
      startEntity: { name: string },
      endEntity: { name: string },
      skippedEntity: { name: string },
    }),
  ),
});

export function restoreDtd(stored: ValueOfShape<typeof doctypeShape>): Dtd {
  const dtd = new Dtd(stored.name, stored.publicId, stored.systemId);
  dtd.internalSubset = stored.internalSubset;
  dtd.complete = stored.complete;
  for (const markup of stored.markup) {
    dtd.markup.push(markup);
    if (markup.kind === 'element') declare(dtd.elements, markup.declaration);
    else if (markup.kind === 'entity') declare(dtd.entities, markup.declaration);
    else if (markup.kind === 'parameterEntity') declare(dtd.parameterEntities, markup.declaration);
    else if (markup.kind === 'notation') declare(dtd.notations, markup.declaration);
    else if (markup.kind === 'attribute') {
      const { elementName } = markup.declaration;
      if (!dtd.attributes.has(elementName)) dtd.attributes.set(elementName, new Map());
      declare(dtd.attributes.get(elementName)!, markup.declaration);
    }
  }
  return dtd;
}

function declare<Declaration extends { name: string }>(
  table: Map<string, Declaration>,
  declaration: Declaration,
): void {
  if (!table.has(declaration.name)) table.set(declaration.name, declaration);
}
