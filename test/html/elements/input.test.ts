import { expect } from 'chai';
import { expectError, listen, page } from './support';

const input = (attributes) => page(`<input ${attributes}>`).$('input');
const checkedIn = (form) => [...form].map((control) => Number(control.checked)).join('');

describe('the value of an input', () => {
  it('follows the attribute until it is set, and again after a reset', () => {
    const form = page('<form><input value=a>').$('form');
    const [field] = form;
    field.defaultValue = 'b';
    expect(field.value).to.equal('b');
    field.value = 'c';
    field.defaultValue = 'd';
    expect([field.value, field.cloneNode().value, field.outerHTML]).to.eql(['c', 'c', '<input value="d">']);
    form.reset();
    expect(field.value).to.equal('d');
  });

  for (const [attributes, given, kept] of [
    ['type=text', 'a\r\nb', 'ab'],
    ['type=email multiple', ' a@b , c@d ', 'a@b,c@d'],
    ['type=number', '1.', ''],
    ['type=range min=1 max=10 step=4', '', '5'],
    ['type=range', '200', '100'],
    ['type=color', '#AABBCC', '#aabbcc'],
    ['type=date', '2021-02-29', ''],
    ['type=week', '2020-W53', '2020-W53'],
    ['type=week', '2021-W53', ''],
    ['type=datetime-local', '2020-01-02 03:04:00', '2020-01-02T03:04'],
  ]) {
    it(`is "${kept}" for ${JSON.stringify(given)} with ${attributes}`, () => {
      expect(Object.assign(input(attributes), { value: given }).value).to.equal(kept);
    });
  }

  it('moves to the attribute when the type no longer keeps one', () => {
    expect(Object.assign(input(''), { value: 'a', type: 'hidden' }).outerHTML).to.equal(
      '<input type="hidden" value="a">',
    );
    expectError(() => (input('type=file').value = 'a'), 'InvalidStateError');
  });

  it('converts to numbers and dates, and steps', () => {
    const month = input('type=month value=1971-03');
    expect([month.valueAsNumber, month.valueAsDate.toISOString()]).to.eql([14, '1971-03-01T00:00:00.000Z']);
    expect(Object.assign(input('type=week'), { valueAsDate: new Date('2021-01-03') }).value).to.equal(
      '2020-W53',
    );
    const number = input('type=number min=0 max=0.45 step=0.1 value=0.2');
    number.stepUp();
    expect(number.value).to.equal('0.3');
    number.stepUp(9);
    expect(number.value).to.equal('0.4');
    expectError(() => input('').stepUp(), 'InvalidStateError');
  });

  it('has a selection, where its type allows', () => {
    const field = Object.assign(input(''), { value: 'hello' });
    expect(field.selectionStart).to.equal(5);
    field.setSelectionRange(3, 9, 'backward');
    field.setRangeText('EEE', 1, 2);
    expect([field.value, field.selectionStart, field.selectionEnd]).to.eql(['hEEEllo', 5, 7]);
    expect(input('type=number').selectionStart).to.equal(null);
    expectError(() => input('type=number').setSelectionRange(0, 0), 'InvalidStateError');
  });
});

describe('validity', () => {
  for (const [attributes, fault] of [
    ['required', 'valueMissing'],
    ['required readonly', 'valid'],
    ['type=checkbox required', 'valueMissing'],
    ['type=email value=a@', 'typeMismatch'],
    ['type=url value=/a', 'typeMismatch'],
    ['pattern=a|b value=ab', 'patternMismatch'],
    ['pattern=a)(b value=x', 'valid'],
    ['type=number min=2 value=1', 'rangeUnderflow'],
    ['type=date max=2020-01-01 value=2020-01-02', 'rangeOverflow'],
    ['type=number min=0 step=2 value=3', 'stepMismatch'],
    ['type=time min=22:00 max=06:00 value=23:00', 'valid'],
  ]) {
    it(`is ${fault} with ${attributes}`, () => {
      const { validity } = input(attributes);
      expect([validity[fault], validity.valid]).to.eql([true, fault === 'valid']);
    });
  }

  it('takes a custom error, and tells of it only while the control is validated', () => {
    const field = input('id=a');
    const heard = listen(field, 'invalid');
    field.setCustomValidity('No');
    expect([field.checkValidity(), field.validationMessage, field.matches(':invalid')]).to.eql([
      false,
      'No',
      true,
    ]);
    field.disabled = true;
    expect([field.checkValidity(), field.validationMessage, heard]).to.eql([true, '', ['invalid:a']]);
  });
});

describe('a checkbox', () => {
  it('is toggled by a click, before the listeners hear it', () => {
    const box = Object.assign(input('type=checkbox id=a'), { indeterminate: true });
    const heard = listen(box, 'click input change');
    box.onclick = () => heard.push(box.checked);
    box.click();
    expect(heard).to.eql(['click:a', true, 'input:a', 'change:a']);
    expect([box.indeterminate, box.matches(':checked'), box.hasAttribute('checked')]).to.eql([
      false,
      true,
      false,
    ]);
  });

  it('is put back when the click is cancelled', () => {
    const box = Object.assign(input('type=checkbox checked'), { indeterminate: true, onclick: () => false });
    box.click();
    expect([box.checked, box.indeterminate]).to.eql([true, true]);
  });
});

describe('a radio group', () => {
  const group = () =>
    page(`<form>${'<input type=radio name=r checked>'.repeat(2)}<input type=radio name=r value=z>`).$('form');

  it('has the last parsed, set or inserted button checked', () => {
    const form = group();
    expect(checkedIn(form)).to.equal('010');
    form[2].defaultChecked = true;
    expect(checkedIn(form)).to.equal('001');
    form.prepend(Object.assign(form[0].cloneNode(), { checked: true }));
    expect(checkedIn(form)).to.equal('1000');
  });

  it('is won by a checked button that takes its name', () => {
    const form = page('<form><input type=radio name=other checked><input type=radio name=r checked>').$(
      'form',
    );
    form[0].name = 'r';
    expect(checkedIn(form)).to.equal('10');
  });

  it('does not fall back on a button that has lost', () => {
    const form = group();
    form[1].checked = false;
    expect(checkedIn(form)).to.equal('000');
  });

  it('restores its choice after a cancelled click or a reset', () => {
    const form = group();
    form.onclick = () => false;
    form[2].click();
    expect(checkedIn(form)).to.equal('010');
    form.r.value = 'z';
    expect(checkedIn(form)).to.equal('001');
    form.reset();
    expect(checkedIn(form)).to.equal('010');
  });

  it('ends at its form', () => {
    const { document } = page(
      '<input type=radio name=r checked><form><input type=radio name=r checked></form>',
    );
    expect(document.querySelectorAll(':checked').length).to.equal(2);
  });
});
