// What a property is where no author's rule sets it. https://html.spec.whatwg.org/multipage/rendering.html
import { attributeValue } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { splitOnWhiteSpace } from '../../dom/web-idl';
import { hasAttribute, htmlNameOf } from '../elements/queries';
import { longhandsOf } from './shorthands';
import { isCustomProperty } from './value-kinds';

/** Turns lists of keys, each under its value, into a map. */
function invert(
  keysByValue: Record<string, string>,
  expand = (key: string): readonly string[] => [key],
): Map<string, string> {
  return new Map(
    Object.entries(keysByValue).flatMap(([value, keys]) =>
      splitOnWhiteSpace(keys)
        .flatMap(expand)
        .map((key) => [key, value] as const),
    ),
  );
}

export const initialValues: ReadonlyMap<string, string> = invert(
  {
    '0': 'flex-grow order',
    '0px': 'border-radius border-width margin padding text-indent',
    '0s': 'animation-delay animation-duration transition-delay transition-duration',
    '1': 'flex-shrink opacity',
    '16px': 'font-size',
    '400': 'font-weight',
    all: 'transition-property',
    auto: 'clip cursor flex-basis height inset min-height min-width pointer-events user-select width z-index',
    baseline: 'vertical-align',
    'content-box': 'box-sizing',
    currentcolor: 'border-color outline-color',
    disc: 'list-style-type',
    inline: 'display',
    ltr: 'direction',
    none: `animation-name background-image border-style box-shadow clear clip-path filter float max-height max-width
      outline-style text-decoration-line text-shadow text-transform transform`,
    normal: 'align-items content font-style gap justify-content letter-spacing line-height white-space',
    nowrap: 'flex-wrap',
    'rgb(0, 0, 0)': 'color',
    row: 'flex-direction',
    start: 'text-align',
    static: 'position',
    transparent: 'background-color',
    visible: 'content-visibility overflow visibility',
  },
  longhandsOf,
);

const inheritedProperty =
  /^(?:(?:accent-|caret-)?color(?:-scheme)?|border-(?:collapse|spacing)|caption-side|cursor|direction|(?:fill|font|list-style|stroke|white-space|word)(?:-.*)?|hyphens|letter-spacing|line-height|overflow-wrap|pointer-events|quotes|tab-size|text-(?:align|anchor|indent|rendering|shadow|transform)|visibility|writing-mode)$/;

export function isInherited(property: string): boolean {
  return isCustomProperty(property) || inheritedProperty.test(property);
}

const displays = invert({
  none: 'area base basefont datalist head link meta noembed noframes param rp script style template title',
  block: `address article aside blockquote body center dd details dialog dir div dl dt fieldset figcaption figure
    footer form frame frameset h1 h2 h3 h4 h5 h6 header hgroup hr html legend listing main menu nav ol optgroup option
    p plaintext pre search section summary ul xmp`,
  'inline-block': 'button input marquee meter progress select textarea',
  'list-item': 'li',
  contents: 'slot',
  ruby: 'ruby',
  'ruby-text': 'rt',
  table: 'table',
  'table-caption': 'caption',
  'table-cell': 'td th',
  'table-column': 'col',
  'table-column-group': 'colgroup',
  'table-footer-group': 'tfoot',
  'table-header-group': 'thead',
  'table-row': 'tr',
  'table-row-group': 'tbody',
});

const otherDefaults = new Map([
  ['font-family', invert({ monospace: 'code kbd pre samp tt' })],
  ['font-style', invert({ italic: 'address cite dfn em i var' })],
  ['font-weight', invert({ '700': 'b h1 h2 h3 h4 h5 h6 strong th' })],
  ['list-style-type', invert({ decimal: 'ol', disc: 'menu ul' })],
  ['text-align', invert({ center: 'caption th' })],
  ['text-decoration-line', invert({ underline: 'ins u', 'line-through': 'del s strike' })],
  ['white-space', invert({ pre: 'listing plaintext pre xmp', 'pre-wrap': 'textarea' })],
]);

function isHidden(element: Element, name: string): boolean {
  if (hasAttribute(element, 'popover') && !(name === 'dialog' && hasAttribute(element, 'open'))) {
    if (!element.matches(':popover-open')) return true;
  } else if (name === 'dialog' && !hasAttribute(element, 'open')) return true;
  if (name === 'input' && element.getAttribute('type')?.toLowerCase() === 'hidden') return true;
  return (attributeValue(element, 'hidden')?.toLowerCase() ?? 'until-found') !== 'until-found';
}

/** What a browser's own sheet says, for the few properties that tell what is shown and how it is stressed. */
export function userAgentValue(element: Element, property: string): string | undefined {
  const name = htmlNameOf(element);
  if (name === '') return undefined;
  if (property === 'display') return isHidden(element, name) ? 'none' : displays.get(name);
  if (property === 'direction')
    return /^(?:ltr|rtl)$/.exec(attributeValue(element, 'dir')?.toLowerCase() ?? '')?.[0];
  return otherDefaults.get(property)?.get(name);
}
