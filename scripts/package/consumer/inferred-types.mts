// Checked by tsc, and never run.
import { parseXml } from 'tridom';
import { bind, type Bound, extractTable } from 'tridom/toolkit';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

class Item {
  name = '';
  isBulk = false;
}

export const order = bind.root(
  'order',
  bind.record({
    status: bind.attribute(['open', 'paid']),
    count: bind.attribute('integer').default(1),
    note: bind.element().optional(),
    home: bind.element({ parse: (text: string) => new URL(text), format: (url: URL) => url.href }),
    items: bind.element(bind.record({ name: bind.text() }).as(Item)).repeated(),
  }),
);
type Order = { status: 'open' | 'paid'; count: number; home: URL; items: Item[]; note?: string | undefined };
export const orderIsInferred: Same<Bound<typeof order>, Order> = true;

export const [row] = extractTable(parseXml('<a/>'), '*', { name: '.', placed: ['@on', 'date'] }).rows;
export const rowIsInferred: Same<typeof row, { name: string | null; placed: Date | null }> = true;

// @ts-expect-error An attribute cannot be repeated.
bind.attribute().repeated();
// @ts-expect-error The class lacks a property.
bind.record({ count: bind.text('integer') }).as(Item);
