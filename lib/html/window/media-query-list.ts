// https://drafts.csswg.org/cssom-view/#the-mediaquerylist-interface
import { defineEventHandlers } from '../../dom/events/event-handlers';
import { type EventListener, EventTarget } from '../../dom/events/event-target';
import { defineInterface, illegalConstructor } from '../../dom/web-idl';
import { matchesMedia } from '../style/media';

/** There is no screen to change, so it fires no event of its own. */
export class MediaQueryList extends EventTarget {
  readonly media: string;

  /** @internal */
  constructor(media: string) {
    super();
    this.media = media ?? illegalConstructor();
  }

  get matches(): boolean {
    return matchesMedia(this.media);
  }

  addListener(callback: EventListener | null): void {
    this.addEventListener('change', callback);
  }

  removeListener(callback: EventListener | null): void {
    this.removeEventListener('change', callback);
  }
}
defineEventHandlers(MediaQueryList, ['change']);
defineInterface(MediaQueryList, 'MediaQueryList');
