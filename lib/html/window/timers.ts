// https://html.spec.whatwg.org/multipage/timers-and-user-prompts.html#timers
import { reportException } from '../../dom/events/dispatch';
import type { WindowTarget } from '../../dom/events/hooks';
import { wrongType } from '../../dom/web-idl';

export type TimerHandler = (...parameters: never[]) => void;

const FRAME_INTERVAL = 16;

/** A window's timers and animation frames. Its functions need no `this`, since clients take them off the window. */
export class Timers {
  private readonly running = new Map<number, ReturnType<typeof setTimeout>>();
  private readonly frames = new Map<number, (time: number) => void>();
  private frameTimer = 0;
  private lastId = 0;
  private isStopped = false;

  constructor(private readonly window: WindowTarget) {}

  readonly setTimeout = (handler: TimerHandler, delay = 0, ...parameters: unknown[]): number =>
    this.start(handler, delay, parameters, false);

  readonly setInterval = (handler: TimerHandler, delay = 0, ...parameters: unknown[]): number =>
    this.start(handler, delay, parameters, true);

  readonly clearTimeout = (id = 0): void => {
    clearTimeout(this.running.get(Number(id)));
    this.running.delete(Number(id));
  };

  readonly requestAnimationFrame = (callback: (time: number) => void): number => {
    if (typeof callback !== 'function') wrongType(callback, 'a function', 'requestAnimationFrame');
    if (!this.running.has(this.frameTimer))
      this.frameTimer = this.setTimeout(() => this.runFrame(), FRAME_INTERVAL);
    this.frames.set(++this.lastId, callback);
    return this.lastId;
  };

  readonly cancelAnimationFrame = (id: number): void => {
    this.frames.delete(Number(id));
  };

  /** For good: no later timer starts. */
  stop(): void {
    this.isStopped = true;
    for (const id of this.running.keys()) this.clearTimeout(id);
    this.frames.clear();
  }

  private start(handler: TimerHandler, delay: number, parameters: unknown[], repeats: boolean): number {
    if (typeof handler !== 'function') wrongType(handler, 'a function, since no script is run', 'A timer');
    const id = ++this.lastId;
    const run = (): void => {
      if (!repeats) this.running.delete(id);
      this.call(handler, parameters);
    };
    if (!this.isStopped)
      this.running.set(id, (repeats ? setInterval : setTimeout)(run, Math.max(delay | 0, 0)));
    return id;
  }

  private runFrame(): void {
    const time = performance.now();
    const { frames, lastId } = this;
    for (const [id, callback] of frames) {
      if (id > lastId) break;
      frames.delete(id);
      this.call(callback, [time]);
    }
  }

  private call(handler: TimerHandler, parameters: unknown[]): void {
    try {
      Reflect.apply(handler, this.window, parameters);
    } catch (error) {
      reportException(error, this.window);
    }
  }
}
