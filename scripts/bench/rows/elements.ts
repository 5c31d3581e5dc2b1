// No cliffs in the HTML elements: loops that read derived state while they edit.
import { repeat } from '../documents';
import type { Row, RowGroup, Untyped } from '../row';

type Work = (window: Untyped, size: number) => number;

function scaling(name: string, title: string, size: number, page: (size: number) => string, work: Work): Row {
  const cell = (count: number) => {
    const prepare = () => {
      const { createWindow } = require('tridom/html');
      const text = page(count);
      return { run: () => work(createWindow(text), count), check: String };
    };
    return [count.toLocaleString('en'), prepare];
  };
  return {
    name: `scaling-${name}`,
    title,
    cells: Object.fromEntries([cell(size), cell(size * 10)]),
    maxGrowth: 40,
  };
}

const count = (items: Iterable<Untyped>, test: (item: Untyped) => unknown) => [...items].filter(test).length;

const field = (index: number) =>
  `<label for=i${index}></label><input id=i${index} type=radio name=r${index >> 1} checked>`;

export default (() => [
  scaling(
    'controls',
    'edit and read the controls of a form',
    500,
    (size) => `<form>${repeat(size, field)}`,
    ({ document }, size) => {
      const [form] = document.forms;
      for (let index = 0; index < size; index++) form[`i${index}`].title = form[index].labels.length;
      return count(form, (input) => (input.required = input.checked));
    },
  ),
  scaling(
    'radios',
    'check each radio button of one group',
    500,
    (size) => `<form>${'<input type=radio name=r required>'.repeat(size)}`,
    ({ document }) =>
      count(document.forms[0], (input) => Object.assign(input, { checked: true }).checkValidity()),
  ),
  scaling(
    'options',
    'add, edit and read the options of a select',
    500,
    () => '<select>',
    ({ document, Option }, size) => {
      const select = document.querySelector('select');
      for (let index = 0; index < size; index++) select.options[select.length] = new Option(index);
      return count(select, (option) => (option.title = option.selected));
    },
  ),
  scaling(
    'rows',
    'insert and delete the rows of a table',
    500,
    () => '<table>',
    ({ document }, size) => {
      const table = document.querySelector('table');
      for (let index = 0; index < size; index++) table.insertRow().insertCell().append(index);
      while (table.rows.length > 1) table.deleteRow(0);
      return table.rows.length;
    },
  ),
  scaling(
    'styles',
    'style elements and read their computed styles',
    500,
    (size) => `<style>.off { display: none }</style>${'<p class=off><a href=x></a></p>'.repeat(size)}`,
    ({ document, getComputedStyle }) =>
      count(document.links, (link) => {
        link.style.order = link.href.length;
        return getComputedStyle(link.parentNode).display === 'none';
      }),
  ),
]) satisfies RowGroup;
