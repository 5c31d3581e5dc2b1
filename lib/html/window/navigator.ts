import { defineInterface } from '../../dom/web-idl';

/** https://html.spec.whatwg.org/multipage/system-state.html#the-navigator-object */
export class Navigator {
  readonly userAgent: string = 'Mozilla/5.0 (server) tridom';
  readonly appCodeName: string = 'Mozilla';
  readonly appName: string = 'Netscape';
  readonly appVersion: string = '5.0 (server)';
  readonly product: string = 'Gecko';
  readonly platform: string = '';
  readonly vendor: string = '';
  readonly language: string = 'en-US';
  readonly languages: readonly string[] = ['en-US', 'en'];
  readonly onLine: boolean = true;
  readonly cookieEnabled: boolean = true;
  readonly hardwareConcurrency: number = 1;
  readonly maxTouchPoints: number = 0;
}
defineInterface(Navigator, 'Navigator');
