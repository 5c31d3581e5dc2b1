import { stripWhiteSpace } from './microsyntax';

/** A document's own cookies. It has one URL and sends no request, so only expiry and HttpOnly count. */
export class CookieJar {
  private readonly cookies = new Map<string, { value: string; expiry: number }>();

  read(): string {
    return [...this.cookies]
      .filter(([, { expiry }]) => expiry > Date.now())
      .map(([name, { value }]) => (name === '' ? value : `${name}=${value}`))
      .join('; ');
  }

  /** https://httpwg.org/specs/rfc6265.html#set-cookie */
  write(text: string): void {
    const [pair, ...rest] = text.split(';');
    const [name, value] = splitPair(pair.includes('=') ? pair : `=${pair}`);
    const attributes = new Map(rest.map(splitPair).map(([key, setting]) => [key.toLowerCase(), setting]));
    if (attributes.has('httponly') || name + value === '' || /[\0-\x08\n-\x1f\x7f]/.test(text)) return;
    const maxAge = attributes.get('max-age') ?? '';
    const expiry = /^-?\d+$/.test(maxAge)
      ? Date.now() + 1000 * Number(maxAge)
      : Date.parse(attributes.get('expires') ?? '');
    if (expiry <= Date.now()) this.cookies.delete(name);
    else this.cookies.set(name, { value, expiry: expiry || Infinity });
  }
}

function splitPair(pair: string): string[] {
  const [name, ...value] = pair.split('=');
  return [name, value.join('=')].map(stripWhiteSpace);
}
