import type { Locator } from '../xml/line-index';
import type { XmlDeclaration } from '../xml/sink';

/** What a document knows of itself beside its nodes. A clone starts with a copy. */
export class DocumentOrigin {
  uri: string | null = null;
  /** Null unless the document was read from bytes. */
  inputEncoding: string | null = null;
  /** As it was parsed. The two fields below start from it, and can then be assigned. */
  declaration: XmlDeclaration | null = null;
  xmlVersion = '1.0';
  xmlStandalone = false;
  /** Turns the offsets of the document's nodes into positions. */
  locator: Locator | null = null;
  /** https://dom.spec.whatwg.org/#concept-document-mode */
  mode: 'no-quirks' | 'quirks' | 'limited-quirks' = 'no-quirks';
  strictErrorChecking = true;

  declare(declaration: XmlDeclaration): void {
    this.declaration = declaration;
    this.xmlVersion = declaration.version;
    this.xmlStandalone = declaration.standalone ?? false;
  }
}
