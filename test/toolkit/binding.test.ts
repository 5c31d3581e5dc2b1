import { expect } from 'chai';
import fc from 'fast-check';
import { bind, ValueError } from '../../lib/entries/toolkit';
import { seeded, thrownBy } from './documents';

class Item {
  get isBulk() {
    return this.count > 9;
  }
}

const item = bind.record({ count: bind.attribute('integer').default(1), name: bind.text() }).as(Item);
const fields = bind.record({
  status: bind.attribute(['open', 'paid']),
  language: bind.attribute('string', { name: 'xml:lang' }).optional(),
  link: bind.attribute('string', { name: '{urn:link}href' }).optional(),
  placed: bind.element('date').optional(),
  items: bind.element(item, { name: 'item' }).repeated(),
});
const order = bind.root('{urn:shop}order', fields);

const orderWith = (content, attributes = 'status="open"') =>
  `<order xmlns="urn:shop" ${attributes}>\n${content}</order>`;

describe('binding', () => {
  it('refuses text of which a part was not read', () => {
    const text = `<!DOCTYPE order SYSTEM "order.dtd">${orderWith('<item>a&nbsp;b</item>')}`;
    expect(() => order.read(text)).to.throw(ValueError, /"nbsp" was not read.*\/order\/item, line 2/);
  });

  it('reads datatypes, defaults and instances, and leaves out what is absent', () => {
    const read = order.read(
      orderWith('<placed> 2024-02-29 </placed><item>a</item><x/><item count="10">b</item>'),
    );
    expect(read).to.have.all.keys('status', 'placed', 'items');
    expect(read.placed).to.eql(new Date('2024-02-29'));
    expect(read.items.map(({ count, name, isBulk }) => [count, name, isBulk])).to.eql([
      [1, 'a', false],
      [10, 'b', true],
    ]);
  });

  it('reads back what it wrote', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a <&"\r\n\té', ']]>') });
    const items = fc.array(
      fc.record({ count: fc.maxSafeInteger(), name: text }).map((it) => Object.assign(new Item(), it)),
    );
    const anyOrder = fc.record(
      { status: fc.constant('paid'), language: text, link: text, items },
      { requiredKeys: ['status', 'items'] },
    );
    fc.assert(
      fc.property(anyOrder, (value) => void expect(order.read(order.write(value))).to.eql({ ...value })),
      seeded,
    );
  });

  for (const [text, reason, path, line] of [
    [orderWith('<item/>\n<item count="1.5"/>'), '"1.5" is not a valid integer', '/order/item[2]/@count', 3],
    [orderWith('<item count="9007199254740993"/>'), 'read it as a bigint', '/order/item/@count', 2],
    [orderWith('', 'status="lost"'), '"lost" is not "open" or "paid"', '/order/@status', 1],
    [orderWith('', ''), 'The attribute "status" is missing', '/order', 1],
    [orderWith('<placed>2023-02-29</placed>'), 'is not a valid date', '/order/placed', 2],
    [orderWith('<placed/><placed/>'), 'may stand only once', '/order/placed[2]', 2],
    [orderWith('<placed><b/></placed>'), 'must hold only text', '/order/placed/b', 2],
    ['<order/>', 'Expected the element "{urn:shop}order", but found "order"', '/order', 1],
  ]) {
    it(`says: ${reason}`, () => {
      const error = thrownBy(() => order.read(text));
      expect(error).to.be.instanceOf(ValueError).and.include({ path, line });
      expect(error.reason).to.include(reason);
    });
  }

  it('names the property that it cannot write', () => {
    const items = [{ name: 'a' }, { count: 0.5, name: 'b' }];
    expect(thrownBy(() => order.write({ status: 'open', items })).path).to.equal('order.items[1].count');
    expect(() => order.write({ items: [] })).to.throw('The value is missing (order.status)');
  });

  it('refuses what it does not mention, if strict', () => {
    const strict = bind.root('{urn:shop}order', fields, { strict: true });
    expect(strict.read(orderWith('<item>a</item>')).items).to.have.length(1);
    for (const content of ['<x/>', 'text', '<item x="1"/>']) {
      expect(() => strict.read(orderWith(content))).to.throw('has no place for');
    }
  });

  it('binds a structure that contains itself, within a limit', () => {
    const folder = bind.record({
      constructor: bind.attribute().optional(),
      f: bind.element(() => folder).repeated(),
    });
    const binding = bind.root('f', folder);
    expect(binding.write(binding.read('<f><f constructor="x"/></f>'))).to.equal(
      '<f><f constructor="x"/></f>',
    );
    expect(() => binding.read('<f>'.repeat(600) + '</f>'.repeat(600))).to.throw(
      ValueError,
      'more than 500 deep',
    );
    const circle = { f: [] };
    circle.f.push(circle);
    expect(() => binding.write(circle)).to.throw(ValueError, 'in a circle');
  });

  it('reads a stream record by record, up to a bad one', async () => {
    const statuses = [];
    const chunks = `<all><order/>${orderWith('')}\n${orderWith('', 'status="x"')}</all>`.match(/[^]{1,7}/g);
    const error = await (async () => {
      for await (const { status } of order.stream(chunks)) statuses.push(status);
    })().catch((thrown) => thrown);
    expect(statuses).to.eql(['open']);
    expect(error).to.include({ path: '/all/order/@status', line: 3 });
  });
});
