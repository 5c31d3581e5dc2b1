// https://html.spec.whatwg.org/multipage/tables.html
import { describe } from '../../dom/describe';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kItemSource, kOwnerDocument } from '../../dom/internals';
import { HTMLCollection } from '../../dom/lists/html-collection';
import type { ItemSource } from '../../dom/lists/indexed-list';
import { withLiveProperties } from '../../dom/lists/live-proxy';
import { LiveSearch } from '../../dom/lists/search-result';
import type { NodeImpl } from '../../dom/node';
import { parentOf } from '../../dom/tree';
import { requireArguments, wrongType } from '../../dom/web-idl';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { HTMLElement, plainElement } from './html-element';
import { childSearchFor, collectionOf, indexIn, sameObject, searchFor, where } from './lists';
import { toLong } from './microsyntax';
import { HTMLTableCaptionElement } from './plain-elements';
import { childNamed, htmlNameOf } from './queries';
import * as reflect from './reflection';

const { clamped, legacyKeyword, lenientString, named, string } = reflect;

const alignment = {
  align: legacyKeyword,
  ch: named('char', string),
  chOff: named('charoff', string),
  vAlign: legacyKeyword,
};

function create<Created extends Element>(relative: Element, localName: string): Created {
  return relative[kOwnerDocument].createElementNS(HTML_NAMESPACE, localName) as Created;
}

/** The item that a new one goes before, or null for the end. */
function insertionPoint<Item extends Element>(items: HTMLCollection<Item>, position: unknown): Item | null {
  const index = toLong(position);
  if (index < -1 || index > items.length) {
    fail('IndexSizeError', `Cannot insert at ${index} where there are ${items.length}`);
  }
  return index === -1 ? null : items.item(index);
}

function deleteAt(items: HTMLCollection, position: unknown): void {
  const index = toLong(position);
  if (index < -1 || index >= items.length) {
    fail('IndexSizeError', `Cannot delete at ${index} where there are ${items.length}`);
  }
  items.item(index === -1 ? items.length - 1 : index)?.remove();
}

/** The rows of the heads, then those of the bodies and of the table itself, then those of the feet. */
class TableRows implements ItemSource<HTMLTableRowElement> {
  private readonly groups: LiveSearch<HTMLTableRowElement>[];

  constructor(table: Element) {
    const groupOf = (row: Element): string | null => {
      const parent = parentOf(row)!;
      return parent === table ? 'tbody' : parentOf(parent) === table ? htmlNameOf(parent) : null;
    };
    this.groups = ['thead', 'tbody', 'tfoot'].map(
      (group) =>
        new LiveSearch(
          table,
          where(searchFor(['tr']), `rows ${group}`, (row) => groupOf(row) === group),
        ),
    );
  }

  get length(): number {
    return this.groups.reduce((sum, group) => sum + group.length, 0);
  }

  item(index: number): HTMLTableRowElement | null {
    for (const group of this.groups) {
      if (index < group.length) return group.item(index);
      index -= group.length;
    }
    return null;
  }
}

const tableAttributes = {
  align: legacyKeyword,
  bgColor: lenientString,
  border: string,
  cellPadding: lenientString,
  cellSpacing: lenientString,
  frame: legacyKeyword,
  rules: legacyKeyword,
  summary: string,
  width: string,
};

export class HTMLTableElement extends HTMLElement {
  get caption(): HTMLTableCaptionElement | null {
    return childNamed(this, 'caption');
  }

  set caption(caption: HTMLTableCaptionElement | null) {
    replacePart(this, 'caption', caption);
  }

  get tHead(): HTMLTableSectionElement | null {
    return childNamed(this, 'thead');
  }

  set tHead(head: HTMLTableSectionElement | null) {
    replacePart(this, 'thead', head);
  }

  get tFoot(): HTMLTableSectionElement | null {
    return childNamed(this, 'tfoot');
  }

  set tFoot(foot: HTMLTableSectionElement | null) {
    replacePart(this, 'tfoot', foot);
  }

  get tBodies(): HTMLCollection<HTMLTableSectionElement> {
    return collectionOf(this, 'tBodies', childSearchFor('tbody'));
  }

  get rows(): HTMLCollection<HTMLTableRowElement> {
    return sameObject(this, 'rows', () => withLiveProperties(new HTMLCollection(new TableRows(this))));
  }

  createCaption(): HTMLTableCaptionElement {
    return this.caption ?? insertPart(this, create(this, 'caption'));
  }

  createTHead(): HTMLTableSectionElement {
    return this.tHead ?? insertPart(this, create(this, 'thead'));
  }

  createTFoot(): HTMLTableSectionElement {
    return this.tFoot ?? insertPart(this, create(this, 'tfoot'));
  }

  createTBody(): HTMLTableSectionElement {
    return this.insertBefore(create(this, 'tbody'), lastOf(this.tBodies)?.nextSibling ?? null);
  }

  deleteCaption(): void {
    this.caption?.remove();
  }

  deleteTHead(): void {
    this.tHead?.remove();
  }

  deleteTFoot(): void {
    this.tFoot?.remove();
  }

  insertRow(index = -1): HTMLTableRowElement {
    const next = insertionPoint(this.rows, index);
    const row = create<HTMLTableRowElement>(this, 'tr');
    const lastRow = lastOf(this.rows);
    // Level 2's tests want a row at -1 in the last body, also where a foot follows.
    const body =
      lastRow === null || (index === -1 && reflect.followsLevel2(this)) ? lastOf(this.tBodies) : null;
    const parent = next?.parentNode ?? body ?? lastRow?.parentNode;
    if (parent) return parent.insertBefore(row, next);
    this.appendChild(create(this, 'tbody')).appendChild(row);
    return row;
  }

  deleteRow(index: number): void {
    requireArguments(arguments.length, 1, 'deleteRow');
    deleteAt(this.rows, index);
  }
}
export interface HTMLTableElement extends reflect.Reflected<typeof tableAttributes> {}
reflect.defineElement(HTMLTableElement, 'HTMLTableElement', tableAttributes);

function lastOf<Item extends Element>(items: HTMLCollection<Item>): Item | null {
  return items.item(items.length - 1);
}

function insertPart<Part extends Element>(table: Element, part: Part): Part {
  if (htmlNameOf(part) === 'caption') return table.insertBefore(part, table.firstChild);
  let next = htmlNameOf(part) === 'thead' ? table.firstElementChild : null;
  while (/^(?:caption|colgroup)$/.test(htmlNameOf(next))) next = next!.nextElementSibling;
  return table.insertBefore(part, next);
}

function replacePart(table: Element, localName: string, part: Element | null): void {
  if (part != null) {
    const expected = localName === 'caption' ? HTMLTableCaptionElement : HTMLTableSectionElement;
    if (!(part instanceof expected)) wrongType(part, `an ${expected.name}`, `A table's ${localName}`);
    if (htmlNameOf(part) !== localName || part.contains(table)) {
      fail('HierarchyRequestError', `Cannot make ${describe(part)} the ${localName} of this table`);
    }
  }
  childNamed(table, localName)?.remove();
  if (part != null) insertPart(table, part);
}

export class HTMLTableSectionElement extends HTMLElement {
  get rows(): HTMLCollection<HTMLTableRowElement> {
    return collectionOf(this, 'rows', rowsSearch);
  }

  insertRow(index = -1): HTMLTableRowElement {
    return this.insertBefore(create(this, 'tr'), index === -1 ? null : insertionPoint(this.rows, index));
  }

  deleteRow(index: number): void {
    requireArguments(arguments.length, 1, 'deleteRow');
    deleteAt(this.rows, index);
  }
}
export interface HTMLTableSectionElement extends reflect.Reflected<typeof alignment> {}
reflect.defineElement(HTMLTableSectionElement, 'HTMLTableSectionElement', alignment);

const rowsSearch = childSearchFor('tr');
const cellsSearch = childSearchFor('td', 'th');
const rowAttributes = { ...alignment, bgColor: lenientString };

function indexAmongRows(row: HTMLTableRowElement, holder: NodeImpl | null): number {
  const hasRows = holder instanceof HTMLTableElement || holder instanceof HTMLTableSectionElement;
  return hasRows ? indexIn(holder.rows[kItemSource]!, row) : -1;
}

export class HTMLTableRowElement extends HTMLElement {
  get rowIndex(): number {
    const parent = parentOf(this);
    const table = parent instanceof HTMLTableSectionElement ? parentOf(parent) : parent;
    return table instanceof HTMLTableElement ? indexAmongRows(this, table) : -1;
  }

  get sectionRowIndex(): number {
    return indexAmongRows(this, parentOf(this));
  }

  get cells(): HTMLCollection<HTMLTableCellElement> {
    return collectionOf(this, 'cells', cellsSearch);
  }

  insertCell(index = -1): HTMLTableCellElement {
    return this.insertBefore(create(this, 'td'), index === -1 ? null : insertionPoint(this.cells, index));
  }

  deleteCell(index: number): void {
    requireArguments(arguments.length, 1, 'deleteCell');
    deleteAt(this.cells, index);
  }
}
export interface HTMLTableRowElement extends reflect.Reflected<typeof rowAttributes> {}
reflect.defineElement(HTMLTableRowElement, 'HTMLTableRowElement', rowAttributes);

const cellAttributes = {
  ...rowAttributes,
  abbr: string,
  axis: string,
  colSpan: clamped(1, 1000, 1),
  headers: string,
  height: string,
  noWrap: reflect.boolean,
  rowSpan: clamped(0, 65534, 1),
  scope: reflect.enumerated('row col rowgroup colgroup'),
  width: string,
};

export class HTMLTableCellElement extends HTMLElement {
  get cellIndex(): number {
    const row = parentOf(this);
    return row instanceof HTMLTableRowElement ? indexIn(row.cells[kItemSource]!, this) : -1;
  }
}
export interface HTMLTableCellElement extends reflect.Reflected<typeof cellAttributes> {}
reflect.defineElement(HTMLTableCellElement, 'HTMLTableCellElement', cellAttributes);

export const HTMLTableColElement = plainElement('HTMLTableColElement', {
  ...alignment,
  span: clamped(1, 1000, 1),
  width: string,
});
export interface HTMLTableColElement extends InstanceType<typeof HTMLTableColElement> {}
