import type { Attr, Element } from '../../lib/entries/index';

const elementEdits: Record<string, (element: Element) => unknown> = {
  removed: (element) => element.remove(),
  doubled: (element) => element.after(element.cloneNode(true)),
  last: (element) => element.parentNode!.appendChild(element),
  emptied: (element) => element.replaceChildren(),
  'with-text': (element) => element.append('a word'),
  'with-attribute': (element) => element.setAttribute('unheard-of', ''),
};

const attributeEdits: Record<string, (attribute: Attr) => unknown> = {
  removed: (attribute) => attribute.ownerElement!.removeAttributeNode(attribute),
  words: (attribute) => (attribute.value = 'two words'),
  number: (attribute) => (attribute.value = '-1'),
};

/** A document as it is, and then with one edit at a time to each element and attribute, by name. */
export function* variantsOf(text: string): Iterable<[name: string, make: () => string]> {
  const { parseXml, serialize } = require('tridom');
  const elementsOf = (): Element[] => [...parseXml(text).getElementsByTagName('*')];
  const edited = (index: number, edit: (element: Element) => unknown) => () => {
    const elements = elementsOf();
    edit(elements[index]);
    return serialize(elements[0]);
  };

  yield ['unchanged', () => text];
  for (const [index, { localName, attributes }] of elementsOf().entries()) {
    const place = `${index}-${localName}`;
    for (const [kind, edit] of index === 0 ? [] : Object.entries(elementEdits))
      yield [`${place}-${kind}`, edited(index, edit)];
    for (const { name } of [...attributes].filter(({ name }) => !name.startsWith('xmlns'))) {
      for (const [kind, edit] of Object.entries(attributeEdits)) {
        yield [`${place}@${name}-${kind}`, edited(index, (element) => edit(element.getAttributeNode(name)!))];
      }
    }
  }
}
