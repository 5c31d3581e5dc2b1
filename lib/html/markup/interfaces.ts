// What markup and shadow trees add to the root entry point.
import './members';

export { ShadowRoot, type ShadowRootInit } from '../../dom/shadow/shadow-root';
export type { GetHTMLOptions } from './syntax';
