// https://drafts.csswg.org/cssom/#namespacedef-css
import { requireArguments, toDomString } from '../../dom/web-idl';
import { propertyNames } from './property-names';
import { isCustomProperty } from './value-kinds';
import { parseValue } from './values';

export const CSS = {
  /** https://drafts.csswg.org/cssom/#serialize-an-identifier */
  escape(identifier: string): string {
    requireArguments(arguments.length, 1, 'escape');
    return toDomString(identifier).replace(/(?<=^-?)\d|^-$|[^\w\x80-\uffff-]/g, (character) => {
      if (character === '\0') return '\ufffd';
      return /[\d\x01-\x1f\x7f]/.test(character)
        ? `\\${character.charCodeAt(0).toString(16)} `
        : `\\${character}`;
    });
  },

  /** Whether the property is known and a style would take the value. A condition may be one declaration only. */
  supports(propertyOrCondition: string, value?: string): boolean {
    const text = toDomString(propertyOrCondition);
    if (value === undefined) {
      const [, property, declared] =
        /^([\w-]+)\s*:(.*)$/s.exec(
          text
            .trim()
            .replace(/^\((.*)\)$/s, '$1')
            .trim(),
        ) ?? [];
      return property !== undefined && CSS.supports(property, declared);
    }
    const isKnown = isCustomProperty(text) || propertyNames.has(text.toLowerCase());
    return isKnown && parseValue(text.toLowerCase(), toDomString(value)) !== null;
  },
};
