import { type HtmlParseOptions, parseHtml } from '../parsing/parse';
import './members';
import { Window } from './window';

const BLANK_PAGE = '<!DOCTYPE html>';

/** A window around a parsed page, or around an empty one. It is cheap enough to make one for each request. */
export function createWindow(html: string | Uint8Array = BLANK_PAGE, options: HtmlParseOptions = {}): Window {
  return new Window(parseHtml(html, options));
}
