// What one test runs in: an implementation, its settings, and the files that it may read and write.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Skip } from '../suite';
import type { Implementation, Settings } from './implementations';
import type { Value } from './scope';

export interface EnvironmentOptions {
  implementation: Implementation;
  /** The folders that hold the test's documents. */
  fixtures: string[];
  isHtml: boolean;
}

export class Environment {
  readonly implementation: Implementation;
  readonly contentType: 'text/html' | 'text/xml';
  readonly settings: Settings;
  /** Assertions that failed in callbacks, which the implementation may have swallowed. */
  readonly callbackFailures: unknown[] = [];
  readonly #fixtures: string[];
  readonly #temporaryFolders: string[] = [];

  constructor({ implementation, fixtures, isHtml }: EnvironmentOptions) {
    this.implementation = implementation;
    this.contentType = isHtml ? 'text/html' : 'text/xml';
    this.settings = { ...implementation.settings };
    this.#fixtures = fixtures;
  }

  requireSetting(name: keyof Settings, value: boolean): void {
    if (this.settings[name] !== value && !this.implementation.isConfigurable) {
      throw new Skip(`needs a parser with ${name} set to ${value}`);
    }
    this.settings[name] = value;
  }

  load(name: string): Value {
    return this.contentType === 'text/html'
      ? this.implementation.loadHtml(this.#fixture(`${name}.html`))
      : this.implementation.loadXml(this.#fixture(`${name}.xml`), this.settings, this.#fixtures);
  }

  resourceUri(name: string, contentType?: string, scheme?: string): string {
    requireFileScheme(scheme);
    return pathToFileURL(this.#fixture(`${name}.${contentType === 'application/pdf' ? 'pdf' : 'xml'}`)).href;
  }

  temporaryUri(scheme?: string): string {
    requireFileScheme(scheme);
    const folder = mkdtempSync(join(tmpdir(), 'tridom-domts-'));
    this.#temporaryFolders.push(folder);
    return pathToFileURL(join(folder, 'output.xml')).href;
  }

  /** The suite assumes that local files are read where a test has set no resolver. */
  withFileAccess(configuration: Value, action: () => Value): Value {
    const parameter = 'resource-resolver';
    const resolver = this.implementation.fileResolver?.([...this.#fixtures, ...this.#temporaryFolders]);
    if (!resolver || !configuration.canSetParameter(parameter, resolver)) return action();
    if (configuration.getParameter(parameter) !== null) return action();
    configuration.setParameter(parameter, resolver);
    try {
      return action();
    } finally {
      configuration.setParameter(parameter, null);
    }
  }

  dispose(): void {
    for (const folder of this.#temporaryFolders) rmSync(folder, { recursive: true });
  }

  #fixture(file: string): string {
    const paths = this.#fixtures.map((folder) => join(folder, file));
    return paths.find(existsSync) ?? paths[0];
  }
}

function requireFileScheme(scheme = 'file'): void {
  if (scheme !== 'file') throw new Skip(`needs an ${scheme.toUpperCase()} server`);
}
