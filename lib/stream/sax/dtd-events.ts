import type { SaxHandler } from './handler';
import type {
  AttributeDeclaration,
  ContentParticle,
  ContentSpec,
  Dtd,
  DtdMarkup,
  EntityDeclaration,
} from '../../xml/declarations';

/** Reports a DTD, from `startDTD` to `endDTD`. */
export function sendDtd(dtd: Dtd, handler: SaxHandler): void {
  handler.startDTD?.(dtd.name, dtd.publicId, dtd.systemId);
  if (dtd.internalSubset !== null) handler.internalSubset?.(dtd.internalSubset);
  for (const markup of dtd.markup) sendMarkup(markup, handler);
  handler.endDTD?.();
}

function sendMarkup(markup: DtdMarkup, handler: SaxHandler): void {
  switch (markup.kind) {
    case 'element':
      return handler.elementDecl?.(markup.declaration.name, modelOf(markup.declaration.content));
    case 'attribute': {
      const { elementName, name, mode, defaultValue } = markup.declaration;
      return handler.attributeDecl?.(elementName, name, typeOf(markup.declaration), mode, defaultValue);
    }
    case 'entity':
      return sendEntity(markup.declaration.name, markup.declaration, handler);
    case 'parameterEntity':
      return sendEntity(`%${markup.declaration.name}`, markup.declaration, handler);
    case 'notation': {
      const { name, publicId, systemId } = markup.declaration;
      return handler.notationDecl?.(name, publicId, systemId);
    }
    case 'comment':
      return handler.comment?.(markup.data);
    case 'processingInstruction':
      return handler.processingInstruction?.(markup.target, markup.data);
    default:
      return handler[markup.kind]?.(markup.name);
  }
}

function sendEntity(name: string, entity: EntityDeclaration, handler: SaxHandler): void {
  const { value, publicId, systemId, notationName } = entity;
  if (value !== null) handler.internalEntityDecl?.(name, value);
  else if (notationName === null) handler.externalEntityDecl?.(name, publicId, systemId!);
  else handler.unparsedEntityDecl?.(name, publicId, systemId!, notationName);
}

function typeOf({ type, values }: AttributeDeclaration): string {
  if (type === 'ENUMERATION') return `(${values.join('|')})`;
  return type === 'NOTATION' ? `NOTATION (${values.join('|')})` : type;
}

function modelOf(content: ContentSpec): string {
  if (content.kind === 'children') return textOf(content.particle);
  if (content.kind !== 'mixed') return content.kind;
  return content.names.length === 0 ? '(#PCDATA)' : `(#PCDATA|${content.names.join('|')})*`;
}

/** Recurses no deeper than `limits.maxContentModelDepth`. */
function textOf(particle: ContentParticle): string {
  if (particle.kind === 'name') return particle.name + particle.occurrence;
  return `(${particle.particles.map(textOf).join(particle.kind === 'choice' ? '|' : ',')})${particle.occurrence}`;
}
