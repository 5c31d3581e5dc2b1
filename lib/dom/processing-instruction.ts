import { CharacterData } from './character-data';
import type { Document } from './document';
import { kCopy, kNodeName, kTarget, kValue } from './internals';
import { PROCESSING_INSTRUCTION_NODE } from './node-type';
import { defineInterface } from './web-idl';

/** https://dom.spec.whatwg.org/#interface-processinginstruction */
export class ProcessingInstruction extends CharacterData {
  readonly [kTarget]: string;

  /** @internal */
  constructor(target: string, data: string, document: Document) {
    super(PROCESSING_INSTRUCTION_NODE, data, document);
    this[kTarget] = target;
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
