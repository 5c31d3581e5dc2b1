import { defineInterface } from '../web-idl';

// eslint-disable-next-line @typescript-eslint/no-extraneous-class
export class EventTarget {}
defineInterface(EventTarget, 'EventTarget');
