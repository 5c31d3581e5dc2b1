import { expect } from 'chai';
import { expectError, page } from './support';

describe('a table', () => {
  it('orders its rows by section, and leaves out those of a table within', () => {
    const { $ } = page(
      '<table><tfoot><tr id=f></tfoot><tr id=b><td><table><tr></table><thead><tr id=h></table>',
    );
    const { rows } = $('table');
    $('table').insertRow(1).id = 'new';
    expect([...rows].map((row) => `${row.id}${row.rowIndex}${row.sectionRowIndex}`)).to.eql([
      'h00',
      'new10',
      'b21',
      'f30',
    ]);
    $('table').deleteRow(-1);
    expect([rows.length, rows.b.cells[0].cellIndex]).to.eql([3, 0]);
    expectError(() => $('table').insertRow(4), 'IndexSizeError');
    expectError(() => rows.b.deleteCell(1), 'IndexSizeError');
  });

  it('makes its parts in their places', () => {
    const table = page('<table><colgroup></table>').$('table');
    table.createTFoot();
    table.createTHead();
    table.createCaption();
    table.insertRow().insertCell();
    expect([...table.children].map((part) => part.localName).join(' ')).to.equal(
      'caption colgroup thead tfoot tbody',
    );
    expectError(() => (table.tHead = table.tFoot), 'HierarchyRequestError');
    expect(() => (table.caption = table.tFoot)).to.throw(TypeError);
    table.tHead = null;
    expect(table.children.length).to.equal(4);
  });
});
