import type { Dtd } from '../../xml/declarations';
import type { Escaper } from './escaper';
import { badContent, type Fault, nameFault, type Strictness } from './faults';

export type Doctype = Pick<Dtd, 'name' | 'publicId' | 'systemId' | 'internalSubset'>;

export function xmlDeclaration(
  version: string,
  encoding: string,
  standalone: boolean | null,
  quote = '"',
): string {
  const last = standalone === null ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return `<?xml version="${version}" encoding="${encoding}"${last}?>`.replaceAll('"', quote);
}

export function doctypeFault({ name, publicId, systemId }: Doctype, strictness: Strictness): Fault | null {
  const hasBothQuotes = (id: string | null): boolean => id !== null && id.includes('"') && id.includes("'");
  if (hasBothQuotes(publicId) || hasBothQuotes(systemId)) {
    return badContent("A doctype's identifier cannot hold both kinds of quote");
  }
  if (strictness === 'well-formed' && /[^ \r\n\w'()+,./:=?;!*#@$%-]/.test(publicId ?? '')) {
    return badContent(`${JSON.stringify(publicId)} is not a legal public identifier`);
  }
  return nameFault(name, strictness);
}

/** Comments, instructions and identifiers, and in the group the literals in which a character reference works. */
const SUBSET_TOKENS =
  /<!--[^]*?-->|<\?[^]*?\?>|\s(?:SYSTEM|PUBLIC)(?:\s+(?:"[^"]*"|'[^']*'))+|("[^"]*"|'[^']*')/g;

export function doctypeMarkup(
  { name, publicId, systemId, internalSubset }: Doctype,
  escaper: Escaper,
  strictness: Strictness = 'well-formed',
): string {
  const quoted = (id: string): string => (id.includes('"') ? `'${id}'` : `"${id}"`);
  let markup = `<!DOCTYPE ${name}`;
  if (publicId) markup += ` PUBLIC ${quoted(publicId)}`;
  else if (systemId) markup += ' SYSTEM';
  // HTML lets a public identifier stand alone, and XML does not.
  if (systemId || (publicId && strictness === 'well-formed')) markup += ` ${quoted(systemId ?? '')}`;
  if (internalSubset !== null) {
    const encodable = (token: string, literal?: string): string =>
      literal ? escaper.encodable(literal) : token;
    markup += ` [${internalSubset.replace(SUBSET_TOKENS, encodable)}]`;
  }
  return `${markup}>`;
}
