import { CharacterData } from './character-data';
import { defaultDocument } from './default-document';
import type { Document } from './document';
import { kCopy, kNodeName, kTarget, kValue } from './internals';
import { PROCESSING_INSTRUCTION_NODE } from './node-type';
import { defineInterface, requireArguments, toDomString } from './web-idl';

/** https://dom.spec.whatwg.org/#interface-processinginstruction */
export class ProcessingInstruction extends CharacterData {
  readonly [kTarget]: string;

  constructor(target: string, data?: string);
  /** @internal */
  constructor(target: string, data: string, document: Document);
  constructor(target: string, data = '', document?: Document) {
    super(PROCESSING_INSTRUCTION_NODE, toDomString(data), document ?? defaultDocument());
    requireArguments(arguments.length, 1, 'new ProcessingInstruction');
    // A client's arguments get the checks of the factory method.
    this[kTarget] = document ? target : defaultDocument().createProcessingInstruction(target, data).target;
  }

  [kNodeName](): string {
    return this[kTarget];
  }

  [kCopy](document: Document): ProcessingInstruction {
    return new ProcessingInstruction(this[kTarget], this[kValue], document);
  }

  get target(): string {
    return this[kTarget];
  }
}
defineInterface(ProcessingInstruction, 'ProcessingInstruction');
