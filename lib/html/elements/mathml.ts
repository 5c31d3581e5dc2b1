import type { Document } from '../../dom/document';
import { Element } from '../../dom/element';
import { defineInterface, illegalConstructor } from '../../dom/web-idl';
import { XmlName } from '../../xml/xml-name';
import { type CommonMembers, includeCommonMembers } from './common-members';

/** https://w3c.github.io/mathml-core/#dom-mathmlelement */
export class MathMLElement extends Element {
  /** @internal */
  constructor(name: XmlName, document: Document) {
    if (!(name instanceof XmlName)) illegalConstructor();
    super(name, document);
  }
}
export interface MathMLElement extends CommonMembers {}
includeCommonMembers(MathMLElement);
defineInterface(MathMLElement, 'MathMLElement');
