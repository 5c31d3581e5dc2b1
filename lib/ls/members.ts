// What Load and Save and the configuration add to the core's classes.
import { Document } from '../dom/document';
import { DOMImplementation } from '../dom/dom-implementation';
import { fail } from '../dom/dom-exception';
import { features, provide } from '../dom/features';
import type { NodeImpl } from '../dom/node';
import { documentOf } from '../dom/tree';
import { include } from '../dom/web-idl';
import { describeValue } from './arguments';
import type { DOMConfiguration } from './configuration/dom-configuration';
import { DOMImplementationLS, type LSParser } from './constants';
import type {} from './feature';
import type { LSInput } from './resources';
import type { LSOutput, LSSerializer } from './saving/ls-serializer';

const configurations = new WeakMap<object, DOMConfiguration>();

export class DocumentConfigurationMixin {
  /** The parameters of `normalizeDocument`. */
  get domConfig(): DOMConfiguration {
    if (!configurations.has(this)) configurations.set(this, features.loadAndSave.createConfiguration());
    return configurations.get(this)!;
  }

  /** Brings the document to the form that saving and loading it would give, as `domConfig` says. */
  normalizeDocument(): void {
    features.loadAndSave.normalizeDocument(this as unknown as Document);
  }
}

/** https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#DOMImplementation-LS */
export class LoadAndSaveMixin {
  get MODE_SYNCHRONOUS(): 1 {
    return DOMImplementationLS.MODE_SYNCHRONOUS;
  }

  get MODE_ASYNCHRONOUS(): 2 {
    return DOMImplementationLS.MODE_ASYNCHRONOUS;
  }

  /** Its documents follow the `w3c` rules. */
  createLSParser(mode: number = this.MODE_SYNCHRONOUS, schemaType: string | null = null): LSParser {
    if (mode !== this.MODE_SYNCHRONOUS && mode !== this.MODE_ASYNCHRONOUS) {
      fail(
        'NotSupportedError',
        `The mode must be MODE_SYNCHRONOUS (1) or MODE_ASYNCHRONOUS (2), not ${describeValue(mode)}`,
      );
    }
    const parser = new features.loadAndSave.LSParser(mode === this.MODE_ASYNCHRONOUS);
    parser.domConfig.setParameter('schema-type', schemaType);
    return parser;
  }

  createLSSerializer(): LSSerializer {
    return new features.loadAndSave.LSSerializer();
  }

  createLSInput(): LSInput {
    return {
      characterStream: null,
      byteStream: null,
      stringData: null,
      systemId: null,
      publicId: null,
      baseURI: null,
      encoding: null,
      certifiedText: false,
    };
  }

  createLSOutput(): LSOutput {
    return { characterStream: null, byteStream: null, systemId: null, encoding: null };
  }
}

declare module '../dom/document' {
  interface Document extends DocumentConfigurationMixin {}
}

declare module '../dom/dom-implementation' {
  interface DOMImplementation extends LoadAndSaveMixin {}
}

include(Document, DocumentConfigurationMixin);
include(DOMImplementation, LoadAndSaveMixin);

provide('afterNormalize', (root) => {
  if (configurations.get(documentOf(root))?.getParameter('normalize-characters')) {
    features.loadAndSave.normalizeCharacters(root);
  }
});

declare module '../dom/features' {
  interface Features {
    /** Lets `Node.normalize` follow the parameter `normalize-characters`. */
    afterNormalize(root: NodeImpl): void;
  }
}
