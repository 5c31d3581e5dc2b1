import { attributeValue } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { setAttributeValue } from '../../dom/mutation/attributes';
import { rareDataOf } from '../../dom/rare-data';
import { DeclarationBlock } from './declaration-block';
import { createStyle, type Style, type StyleStore } from './style-declaration';
import { tokenize } from './syntax';

declare module '../../dom/rare-data' {
  interface RareData {
    inlineStyle?: InlineStyle;
  }
}

/** The attribute is the truth. It is parsed again when it is not what was last read or written. */
class InlineStyle implements StyleStore {
  readonly parentRule = null;
  readonly view = createStyle(this);
  private text = '';
  private block = new DeclarationBlock();

  constructor(private readonly element: Element) {}

  read(): DeclarationBlock {
    const text = attributeValue(this.element, 'style') ?? '';
    if (text !== this.text) this.block = DeclarationBlock.parse(tokenize(text));
    this.text = text;
    return this.block;
  }

  edit(): DeclarationBlock {
    return this.read();
  }

  write(block: DeclarationBlock): void {
    this.block = block;
    this.text = block.toString();
    setAttributeValue(this.element, 'style', this.text);
  }
}

function inlineStyleOf(element: Element): InlineStyle {
  return (rareDataOf(element).inlineStyle ??= new InlineStyle(element));
}

export function styleOf(element: Element): Style {
  return inlineStyleOf(element).view;
}

export function inlineDeclarationsOf(element: Element): DeclarationBlock | null {
  return attributeValue(element, 'style') === null ? null : inlineStyleOf(element).read();
}
