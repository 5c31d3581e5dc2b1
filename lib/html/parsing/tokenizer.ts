// parse5 reads one code point at a time. This subclass takes runs of text and plainly written tags whole, and
// leaves all else to it: a shortcut that meets anything unusual backs out, having consumed nothing.
import { decodeHTMLAttribute } from 'entities/decode';
import { Token, type TokenHandler, Tokenizer, TokenizerMode } from 'parse5';
import { extendHash, nameAt, type TokenName } from './name-table';

const { CHARACTER, WHITESPACE_CHARACTER, START_TAG, END_TAG } = Token.TokenType;
const DATA = TokenizerMode.DATA;

const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const BACKED_OUT = -1;

/** Up to this many attributes, a scan finds a repeated name sooner than a set does. */
const MOST_TO_SCAN = 32;

export interface RunHandler extends TokenHandler {
  /** Whether white space may come in one token with other characters, as things stand. */
  takesMixedText(): boolean;
  /** Is told the count as a long list of attributes grows. */
  checkAttributeCount(count: number): void;
}

const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0c;
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
const endsText = (code: number): boolean => code === LESS_THAN || code === AMPERSAND || code === 0;
const isNameCode = (code: number): boolean =>
  code > GREATER_THAN || (code > 0x20 && code !== SLASH && code < EQUALS);

/** Reads a whole document in one `write`. Its line ends must have been normalized. */
export class RunTokenizer extends Tokenizer {
  declare protected handler: RunHandler;
  private name: TokenName | null = null;
  private namesSeen: { token: Token.TagToken; names: Set<string> } | null = null;

  constructor(handler: RunHandler) {
    super({}, handler);
    this.preprocessor.bufferWaterline = Infinity;
  }

  protected override _stateData(codePoint: number): void {
    const { preprocessor } = this;
    const text = preprocessor.html;
    const start = codePoint > 0xffff ? preprocessor.pos - 1 : preprocessor.pos;
    let position = start;
    while (position < text.length && this.state === DATA) {
      const code = text.charCodeAt(position);
      const next = code === LESS_THAN ? this.readTag(text, position) : this.readText(text, position);
      if (next === BACKED_OUT) break;
      position = next;
    }
    if (position === start) super._stateData(codePoint);
    else preprocessor.pos = position - 1;
  }

  protected override _stateRcdata(codePoint: number): void {
    if (!this.readRawText(codePoint)) super._stateRcdata(codePoint);
  }

  protected override _stateRawtext(codePoint: number): void {
    if (!this.readRawText(codePoint)) super._stateRawtext(codePoint);
  }

  protected override _stateScriptData(codePoint: number): void {
    if (!this.readRawText(codePoint)) super._stateScriptData(codePoint);
  }

  protected override _stateComment(codePoint: number): void {
    super._stateComment(codePoint);
    if (codePoint <= 0 || codePoint === 0x2d || codePoint === LESS_THAN) return;
    const { html: text, pos } = this.preprocessor;
    const run = /[^-<\0]*/y;
    run.lastIndex = pos + 1;
    (this.currentToken as Token.CommentToken).data += run.exec(text)![0];
    this.preprocessor.pos = run.lastIndex - 1;
  }

  /** parse5 scans the whole list for each new name. */
  protected override _leaveAttrName(): void {
    const token = this.currentToken as Token.TagToken;
    if (token.attrs.length < MOST_TO_SCAN) return super._leaveAttrName();
    if (this.namesSeen?.token !== token) {
      this.namesSeen = { token, names: new Set(token.attrs.map(({ name }) => name)) };
    }
    if (this.namesSeen.names.has(this.currentAttr.name)) return;
    this.namesSeen.names.add(this.currentAttr.name);
    this.handler.checkAttributeCount(token.attrs.push(this.currentAttr));
  }

  private readRawText(codePoint: number): boolean {
    if (codePoint < 0 || codePoint > 0xffff) return false;
    const end = this.readText(this.preprocessor.html, this.preprocessor.pos);
    if (end !== BACKED_OUT) this.preprocessor.pos = end - 1;
    return end !== BACKED_OUT;
  }

  private readText(text: string, start: number): number {
    if (endsText(text.charCodeAt(start))) return BACKED_OUT;
    if (this.currentCharacterToken !== null) this._emitCurrentCharacterToken(null);
    const { handler } = this;
    const spaceEnd = skipSpace(text, start);
    let end = spaceEnd;
    if (handler.takesMixedText()) while (end < text.length && !endsText(text.charCodeAt(end))) end++;
    if (end === start) return BACKED_OUT;
    const chars = text.slice(start, end);
    if (end === spaceEnd)
      handler.onWhitespaceCharacter({ type: WHITESPACE_CHARACTER, chars, location: null });
    else handler.onCharacter({ type: CHARACTER, chars, location: null });
    return end;
  }

  private readTag(text: string, start: number): number {
    const isEndTag = codeAt(text, start + 1) === SLASH;
    let position = start + (isEndTag ? 2 : 1);
    if (!isLetter(codeAt(text, position))) return BACKED_OUT;
    position = this.readName(text, position);
    const { lowerCase: tagName, tagID } = this.name!;

    let attrs: Token.Attribute[] | null = null;
    while (isSpace(codeAt(text, position))) {
      position = skipSpace(text, position);
      if (!isNameCode(codeAt(text, position))) break;
      position = this.readAttribute(text, position);
      if (position === BACKED_OUT) return BACKED_OUT;
      if (attrs === null) attrs = [this.currentAttr];
      else if (attrs.length === MOST_TO_SCAN || holdsName(attrs, this.currentAttr.name)) return BACKED_OUT;
      else attrs.push(this.currentAttr);
    }
    const selfClosing = codeAt(text, position) === SLASH;
    if (selfClosing) position++;
    if (codeAt(text, position) !== GREATER_THAN) return BACKED_OUT;

    if (this.currentCharacterToken !== null) this._emitCurrentCharacterToken(null);
    this.preprocessor.pos = position;
    const token: Token.TagToken = {
      type: isEndTag ? END_TAG : START_TAG,
      tagName,
      tagID,
      selfClosing,
      ackSelfClosing: false,
      attrs: attrs ?? [],
      location: null,
    };
    if (isEndTag) {
      this.handler.onEndTag(token);
    } else {
      this.lastStartTagName = tagName;
      this.handler.onStartTag(token);
    }
    return position + 1;
  }

  /** Leaves the name in `this.name`. */
  private readName(text: string, start: number): number {
    let end = start;
    let hash = 0;
    for (let code = codeAt(text, end); isNameCode(code); code = codeAt(text, ++end)) {
      hash = extendHash(hash, code);
    }
    this.name = nameAt(text, start, end, hash);
    return end;
  }

  /** Leaves the attribute in `this.currentAttr`. */
  private readAttribute(text: string, start: number): number {
    const nameEnd = this.readName(text, start);
    const name = this.name!.lowerCase;
    if (codeAt(text, nameEnd) !== EQUALS) {
      this.currentAttr = { name, value: '' };
      return nameEnd;
    }

    const quote = codeAt(text, nameEnd + 1);
    const isQuoted = quote === QUOTE || quote === APOSTROPHE;
    const valueStart = nameEnd + (isQuoted ? 2 : 1);
    let end = valueStart;
    let hasReference = false;
    for (; ; end++) {
      const code = codeAt(text, end);
      if (code > GREATER_THAN) continue;
      if (isQuoted ? code === quote : code === GREATER_THAN || isSpace(code)) break;
      if (code === 0) return BACKED_OUT;
      if (code === AMPERSAND) hasReference = true;
    }
    if (!isQuoted && end === valueStart) return BACKED_OUT;
    const value = text.slice(valueStart, end);
    this.currentAttr = { name, value: hasReference ? decodeHTMLAttribute(value) : value };
    return isQuoted ? end + 1 : end;
  }
}

/** The end of the text reads as NUL, which every shortcut leaves to parse5. */
function codeAt(text: string, position: number): number {
  return position < text.length ? text.charCodeAt(position) : 0;
}

function skipSpace(text: string, position: number): number {
  while (isSpace(codeAt(text, position))) position++;
  return position;
}

function holdsName(attributes: readonly Token.Attribute[], name: string): boolean {
  for (let i = 0; i < attributes.length; i++) if (attributes[i].name === name) return true;
  return false;
}
