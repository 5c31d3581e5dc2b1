// The classes that stand on a window.
export * from '../../dom/events/interfaces';
export * from '../../dom/events/window-events';
export * from '../../dom/interfaces';
export * from '../../dom/observers/interfaces';
export * from '../../dom/range/interfaces';
export * from '../../dom/traversal/interfaces';
export { Document as HTMLDocument } from '../../dom/document';
export { ShadowRoot } from '../../dom/shadow/shadow-root';
export { DOMTokenList } from '../../dom/token-list';
export * from '../../query/xpath/dom/interfaces';
export { CustomElementRegistry } from '../custom-elements/registry';
export * from '../elements/interfaces';
export { DOMParser, XMLSerializer } from './dom-parsing';
export { History } from './history';
export { Location } from './location';
export { Navigator } from './navigator';
export { Storage } from './storage';
export { Window } from './window';
