// The heavy and rarely used part of this layer, for an entry point to load on first use.
import { provide } from '../dom/features';
import { DOMConfiguration } from './configuration/dom-configuration';
import { documentDefaults } from './configuration/parameters';
import { normalizeDocument } from './normalizing/normalize-document';
import { normalizeCharacters } from './normalizing/characters';
import { LSParser } from './parsing/ls-parser';
import { canonicalize } from './saving/canonicalizer';
import { LSSerializer } from './saving/ls-serializer';

const loadAndSave = {
  LSParser,
  LSSerializer,
  canonicalize,
  createConfiguration: () => new DOMConfiguration(documentDefaults),
  normalizeCharacters,
  normalizeDocument,
};

declare module '../dom/features' {
  interface Features {
    loadAndSave: typeof loadAndSave;
  }
}

provide('loadAndSave', loadAndSave);
