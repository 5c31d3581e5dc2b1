// Each window has a constructor of its own for a class whose instances need a document. The prototype stays shared,
// so `instanceof` and subclasses work as with the class itself.
import { Comment } from '../../dom/comment';
import { Document } from '../../dom/document';
import { DocumentFragment } from '../../dom/document-fragment';
import { kWindow, windowOf } from '../../dom/events/hooks';
import { kFlags } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { ProcessingInstruction } from '../../dom/processing-instruction';
import { Range } from '../../dom/range/range';
import { Text } from '../../dom/text';
import { requireArguments, toDomString } from '../../dom/web-idl';
import { DOMParser, emptyXmlDocument } from './dom-parsing';
import { definePerWindow, type Window } from './window';

type Class = abstract new (...parameters: never[]) => object;

function defineWindowConstructor(
  name: string,
  shared: Class,
  create: (window: Window, parameters: unknown[]) => object,
): void {
  definePerWindow(name, (window) => {
    const construct = (_target: unknown, parameters: unknown[], subclass: { prototype: object }): object =>
      Object.setPrototypeOf(create(window, parameters), subclass.prototype);
    return new Proxy(shared, { construct });
  });
}

defineWindowConstructor('Text', Text, ({ document }, [data = '']) => new Text(toDomString(data), document));
defineWindowConstructor(
  'Comment',
  Comment,
  ({ document }, [data = '']) => new Comment(toDomString(data), document),
);
defineWindowConstructor(
  'DocumentFragment',
  DocumentFragment,
  ({ document }) => new DocumentFragment(document),
);
defineWindowConstructor('Document', Document, (window) =>
  Object.assign(emptyXmlDocument(), { [kWindow]: window }),
);
defineWindowConstructor('Range', Range, ({ document }) => new Range(document));
defineWindowConstructor('ProcessingInstruction', ProcessingInstruction, ({ document }, parameters) => {
  requireArguments(parameters.length, 1, 'new ProcessingInstruction');
  const [target, data = ''] = parameters as string[];
  return document.createProcessingInstruction(target, data);
});
defineWindowConstructor('DOMParser', DOMParser, (window) => new DOMParser(window));

// `node.constructor === window.Text`, for a node in a window.
for (const [name, shared] of Object.entries({ Comment, DocumentFragment, ProcessingInstruction, Text })) {
  Object.defineProperty(shared.prototype, 'constructor', {
    get(this: NodeImpl): unknown {
      const window = Object.hasOwn(this, kFlags) ? windowOf(this) : null;
      return window === null ? shared : Reflect.get(window, name);
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'constructor', { value, writable: true, configurable: true });
    },
    configurable: true,
  });
}
