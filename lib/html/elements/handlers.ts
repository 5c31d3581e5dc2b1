// The types of event that have an `on…` property. An attribute of the same name is only text: no script is run.
// https://html.spec.whatwg.org/multipage/webappapis.html#idl-definitions
import type { EventHandler } from '../../dom/events/event-handlers';
import { splitOnWhiteSpace } from '../../dom/web-idl';

const globalTypes = `abort animationcancel animationend animationiteration animationstart auxclick beforeinput
  beforematch beforetoggle blur cancel canplay canplaythrough change click close command contextlost contextmenu
  contextrestored copy cuechange cut dblclick drag dragend dragenter dragleave dragover dragstart drop
  durationchange emptied ended error focus formdata gotpointercapture input invalid keydown keypress keyup load
  loadeddata loadedmetadata loadstart lostpointercapture mousedown mouseenter mouseleave mousemove mouseout
  mouseover mouseup paste pause play playing pointercancel pointerdown pointerenter pointerleave pointermove
  pointerout pointerover pointerup progress ratechange reset resize scroll scrollend securitypolicyviolation
  seeked seeking select selectionchange selectstart slotchange stalled submit suspend timeupdate toggle
  transitioncancel transitionend transitionrun transitionstart volumechange waiting wheel`;

const windowTypes = `afterprint beforeprint beforeunload hashchange languagechange message messageerror offline
  online pagehide pagereveal pageshow pageswap popstate rejectionhandled storage unhandledrejection unload`;

export const globalEventTypes = splitOnWhiteSpace(globalTypes);
export const windowEventTypes = splitOnWhiteSpace(windowTypes);

/** On a body or a frameset these are the window's handlers. */
export const bodyEventTypes = [...windowEventTypes, 'blur', 'error', 'focus', 'load', 'resize', 'scroll'];

export interface EventHandlers {
  [handler: `on${Lowercase<string>}`]: EventHandler;
}
