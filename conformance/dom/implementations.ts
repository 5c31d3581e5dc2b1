// How the suite reaches each DOM: through its public API only.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { peers, requirePeer } from '../../scripts/support/peers';
import type { ImplementationName } from '../suite';
import type { Value } from './scope';

/** The suite's `implementationAttribute`s, with their values where a test is silent. */
const defaultSettings = {
  coalescing: false,
  expandEntityReferences: false,
  ignoringElementContentWhitespace: false,
  namespaceAware: true,
  validating: false,
  schemaValidating: false,
  signed: true,
  hasNullString: true,
};
export type Settings = typeof defaultSettings;

export interface Implementation {
  settings: Settings;
  /** Whether a test can ask for other settings. */
  isConfigurable: boolean;
  domImplementation(): Value;
  registry(): Value;
  /** An LSResourceResolver for the files under these folders, if it has Load and Save. */
  fileResolver?(roots: string[]): Value;
  loadXml(path: string, settings: Settings, roots: string[]): Value;
  loadHtml(path: string): Value;
}

const urlOf = (path: string) => pathToFileURL(path).href;

function parserParameters(settings: Settings): Record<string, Value> {
  const schemaType = settings.schemaValidating
    ? 'http://www.w3.org/2001/XMLSchema'
    : 'http://www.w3.org/TR/REC-xml';
  return {
    'cdata-sections': !settings.coalescing,
    entities: !settings.expandEntityReferences,
    'element-content-whitespace': !settings.ignoringElementContentWhitespace,
    namespaces: settings.namespaceAware,
    ...((settings.validating || settings.schemaValidating) && { 'schema-type': schemaType, validate: true }),
  };
}

function tridom(): Implementation {
  const { DOMImplementationRegistry, fileResolver } = require('tridom');
  const domImplementation = () => DOMImplementationRegistry.getDOMImplementation('XML 3.0 LS 3.0');
  return {
    settings: defaultSettings,
    isConfigurable: true,
    domImplementation,
    registry: () => DOMImplementationRegistry,
    fileResolver: (roots) => fileResolver({ roots }),
    loadXml(path, settings, roots) {
      const parser = domImplementation().createLSParser(1, null);
      const parameters = { ...parserParameters(settings), 'resource-resolver': fileResolver({ roots }) };
      for (const [name, value] of Object.entries(parameters)) parser.domConfig.setParameter(name, value);
      return parser.parseURI(urlOf(path));
    },
    loadHtml: (path) =>
      require('tridom/html').parseHtml(readFileSync(path), { url: urlOf(path), rules: 'w3c' }),
  };
}

/** A DOM that has a parser for strings and nothing of Load and Save. */
function peer(parse: (text: string, contentType: string, url?: string) => Value): Implementation {
  const load = (path: string, contentType: string) => {
    const bytes = readFileSync(path);
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
    return parse(new TextDecoder(encoding).decode(bytes), contentType, urlOf(path));
  };
  return {
    settings: { ...defaultSettings, expandEntityReferences: true },
    isConfigurable: false,
    domImplementation: () => parse('<empty/>', 'text/xml').implementation,
    registry: () => undefined,
    loadXml: (path) => load(path, 'text/xml'),
    loadHtml: (path) => load(path, 'text/html'),
  };
}

const loaders: Record<ImplementationName, () => Implementation> = {
  tridom,
  jsdom() {
    const { JSDOM, VirtualConsole } = requirePeer(peers.jsdom);
    return peer(
      (text, contentType, url) =>
        new JSDOM(text, { contentType, url, virtualConsole: new VirtualConsole() }).window.document,
    );
  },
  xmldom() {
    const parser = new (requirePeer(peers.xmldom).DOMParser)({ onError() {} });
    return peer((text, contentType) => parser.parseFromString(text, contentType));
  },
  slimdom() {
    const { parseXmlDocument } = requirePeer(peers.slimdom);
    return peer((text) => parseXmlDocument(text));
  },
};

export function loadImplementation(name: ImplementationName): Implementation {
  return loaders[name]();
}
