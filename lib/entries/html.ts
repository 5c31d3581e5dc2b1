import './index';
import './watchers';
import '../html/features';

export type { CustomElementConstructor } from '../html/custom-elements/state';
export { CustomStateSet, ElementInternals } from '../html/custom-elements/internals';
export { CustomElementRegistry } from '../html/custom-elements/registry';
export * from '../html/elements/interfaces';
export type { HtmlLimits } from '../html/parsing/limits';
export { type HtmlParseOptions, parseHtml } from '../html/parsing/parse';
export { createWindow } from '../html/window/create-window';
export { installGlobals } from '../html/window/globals';
export { Window } from '../html/window/window';
export { type ChunkOptions, renderToChunks, renderToString } from '../html/writing/render';
