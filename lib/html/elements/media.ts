// Audio and video that never load. https://html.spec.whatwg.org/multipage/media.html#media-elements
import { DOMException, fail } from '../../dom/dom-exception';
import { defineInterface } from '../../dom/web-idl';
import { HTMLElement } from './html-element';
import { sameObject } from './lists';
import { toDouble } from './microsyntax';
import * as reflect from './reflection';

const { boolean, named, unsigned, url } = reflect;

const mediaAttributes = {
  autoplay: boolean,
  controls: boolean,
  crossOrigin: reflect.crossOrigin,
  defaultMuted: named('muted', boolean),
  loop: boolean,
  preload: reflect.enumerated('none metadata auto', { missing: 'metadata', empty: 'auto' }),
  src: url,
};

const noItems = Object.freeze({ length: 0 });

const unloaded = {
  buffered: noItems,
  currentSrc: '',
  duration: NaN,
  ended: false,
  error: null,
  networkState: 0,
  paused: true,
  played: noItems,
  readyState: 0,
  seekable: noItems,
  seeking: false,
  textTracks: Object.freeze([]),
};

/** What a page can set, and only read back. */
class Playback {
  currentTime = 0;
  defaultPlaybackRate = 1;
  playbackRate = 1;
  volume = 1;

  constructor(public muted: boolean) {}
}

const conversions: Record<keyof Playback, (value: unknown) => unknown> = {
  currentTime: toDouble,
  defaultPlaybackRate: toDouble,
  muted: Boolean,
  playbackRate: toDouble,
  volume(value) {
    const volume = toDouble(value);
    return volume >= 0 && volume <= 1
      ? volume
      : fail('IndexSizeError', `The volume ${volume} is not within 0 to 1`);
  },
};

export class HTMLMediaElement extends HTMLElement {
  canPlayType(_type: string): string {
    return '';
  }

  load(): void {}

  pause(): void {}

  play(): Promise<void> {
    const refusal = Promise.reject(new DOMException('No media is loaded or played', 'NotSupportedError'));
    // Pages seldom wait for this promise, and in Node an unhandled rejection ends the process.
    refusal.catch(() => {});
    return refusal;
  }
}
export interface HTMLMediaElement
  extends Playback, Readonly<typeof unloaded>, reflect.Reflected<typeof mediaAttributes> {}

defineInterface(HTMLMediaElement, 'HTMLMediaElement', {
  NETWORK_EMPTY: 0,
  NETWORK_IDLE: 1,
  NETWORK_LOADING: 2,
  NETWORK_NO_SOURCE: 3,
  HAVE_NOTHING: 0,
  HAVE_METADATA: 1,
  HAVE_CURRENT_DATA: 2,
  HAVE_FUTURE_DATA: 3,
  HAVE_ENOUGH_DATA: 4,
});
reflect.defineProperties(HTMLMediaElement, mediaAttributes);
reflect.defineFixed(HTMLMediaElement, unloaded);

function playbackOf(media: HTMLMediaElement): Playback {
  return sameObject(media, 'playback', () => new Playback(media.defaultMuted));
}

for (const [setting, convert] of Object.entries(conversions)) {
  Object.defineProperty(HTMLMediaElement.prototype, setting, {
    get(this: HTMLMediaElement) {
      return playbackOf(this)[setting as keyof Playback];
    },
    set(this: HTMLMediaElement, value: unknown) {
      Object.assign(playbackOf(this), { [setting]: convert(value) });
    },
    enumerable: true,
    configurable: true,
  });
}

export class HTMLAudioElement extends HTMLMediaElement {}
reflect.defineElement(HTMLAudioElement, 'HTMLAudioElement');

const videoAttributes = { height: unsigned(), playsInline: boolean, poster: url, width: unsigned() };

export class HTMLVideoElement extends HTMLMediaElement {
  declare readonly videoHeight: number;
  declare readonly videoWidth: number;
}
export interface HTMLVideoElement extends reflect.Reflected<typeof videoAttributes> {}
reflect.defineElement(HTMLVideoElement, 'HTMLVideoElement', videoAttributes);
reflect.defineFixed(HTMLVideoElement, { videoHeight: 0, videoWidth: 0 });
