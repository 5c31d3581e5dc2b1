import { expect } from 'chai';
import { expectError, listen, page } from './support';

const ids = (list) => [...list].map((element) => element.id).join(' ');

describe('a form', () => {
  it('keeps the controls that the parser gave it until they are parted', () => {
    const markup =
      '<table><form id=f><tr><td><input id=a name=n><input id=b><input id=c></table></form><input id=d>';
    const { document, $ } = page(markup);
    const [form, a] = [$('form'), $('#a')];
    expect([ids(form.elements), form.n.id, a.form.id]).to.eql(['a b c', 'a', 'f']);
    document.body.append($('table'), $('#b'));
    $('#c').setAttribute('form', 'none');
    $('#c').removeAttribute('form');
    expect(ids(form.elements)).to.equal('a');
    document.body.append(form);
    expect([form.length, a.form]).to.eql([0, null]);
    document.body.innerHTML = markup;
    expect(ids($('form').elements)).to.equal('a b c');
  });

  it('lets no earlier claimant take the place of a removed choice', () => {
    const markup = `<form><input type=radio name=r checked><p><input type=radio name=r checked></p>
<select><option>a<option selected>b<option selected>c</select></form>`;
    const template = page(`<template>${markup}</template>`).$('template');
    const imported = page();
    imported.document.body.append(imported.document.importNode(template.content, true));
    for (const { $ } of [page(markup), imported]) {
      $('p').remove();
      $('option:last-child').remove();
      expect([$('input').checked, $('select').value]).to.eql([false, 'a']);
    }
    const select = page('<select><option>a<option>b<option>c</select>').$('select');
    select[1].selected = select[2].selected = true;
    select[1].remove();
    expect(select.value).to.equal('a');
  });

  it('gives its images by name, and its controls by their past names', () => {
    const form = page('<form><input name=a><img name=a><img name=i></form>').$('form');
    const input = form.a;
    input.name = 'b';
    expect([input.localName, form.a.localName, form.i.localName, form.b === input]).to.eql([
      'input',
      'img',
      'img',
      true,
    ]);
    input.name = 'c';
    expect(form.b === input).to.equal(true);
    input.remove();
    expect(form.b).to.equal(undefined);
  });

  it('lists its controls wherever they stand, live', () => {
    const { document, $ } = page(
      '<input id=a form=f><form id=f><input id=b name=n><input type=image><input form=x></form>',
    );
    const { elements } = $('form');
    expect([ids(elements), $('form').n.id, $('#a').form.id]).to.eql(['a b', 'b', 'f']);
    for (const control of document.querySelectorAll('[form]')) control.removeAttribute('form');
    $('form').lastChild.id = 'c';
    expect(ids(elements)).to.equal('b c');
  });

  it('lets no control hide one of its members', () => {
    const form = page('<form><input name=nodeName><input name=submit>').$('form');
    expect([form.nodeName, typeof form.submit, form.elements.submit.localName]).to.eql([
      'FORM',
      'function',
      'input',
    ]);
  });

  it('is submitted by a button once it is valid', () => {
    const { $ } = page('<form id=f><input id=a required><button id=b><i></i></button></form>');
    const heard = listen($('form'), 'invalid submit');
    $('form').onsubmit = (event) => heard.push(event.submitter.id);
    $('i').click();
    $('input').value = 'x';
    $('i').click();
    $('form').submit();
    expect(heard).to.eql(['invalid:a', 'submit:f', 'b']);
    expect(() => $('form').requestSubmit($('input'))).to.throw(TypeError);
  });

  it('gives its entries to FormData', () => {
    const { window, $ } =
      page(`<form><input name=a value=1><input name=off disabled><input type=checkbox name=no>
      <select name=b multiple><option selected>2<option selected>3</select><textarea name=c>4</textarea>
      <button name=d value=5></button><button name=e></button></form>`);
    expect([...new window.FormData($('form'), $('button'))].join(' ')).to.equal('a,1 b,2 b,3 c,4 d,5');
  });

  it('is disabled by a fieldset, except in its first legend', () => {
    const { document, $ } = page(
      '<fieldset id=f disabled><legend><button id=a></button></legend><button id=b>',
    );
    const heard = listen(document, 'click');
    $('#a').click();
    $('#b').click();
    expect([heard, ids(document.querySelectorAll(':disabled'))]).to.eql([['click:a'], 'f b']);
  });
});

describe('a label', () => {
  it('passes a click on to its control, once', () => {
    const { document, $ } = page(
      '<label id=a for=c></label><label id=b><input id=c type=checkbox><a id=d href=#></a></label>',
    );
    const heard = listen(document, 'click');
    for (const id of ['#a', '#b', '#c', '#d']) $(id).click();
    expect(heard.join(' ')).to.equal('click:a click:c click:b click:c click:c click:d');
    const { labels } = $('#c');
    expect(ids(labels)).to.equal('a b');
    $('#a').htmlFor = 'other';
    expect(ids(labels)).to.equal('b');
  });
});

describe('a select', () => {
  const open = (attributes = '') =>
    page(
      `<form><select ${attributes}><option disabled>a<optgroup><option> b  b </optgroup><option value=z>c</select>`,
    );

  it('selects its first enabled option, unless it shows several', () => {
    expect(open().$('select').value).to.equal('b b');
    expect([open('size=3').$('select').selectedIndex, open('multiple').$('select').selectedIndex]).to.eql([
      -1, -1,
    ]);
  });

  it('keeps one option selected', () => {
    const { window, $ } = open();
    const select = $('select');
    select.add(new window.Option('front'), 0);
    expect(select.value).to.equal('b b');
    select.add(new window.Option('new', 'n', false, true));
    expect([select.value, select[2].selected, select.selectedOptions.length]).to.eql(['n', false, 1]);
    select.remove(4);
    expect(select.value).to.equal('front');
    select.value = 'z';
    $('form').reset();
    expect(select.selectedIndex).to.equal(0);
  });

  it('can be cleared, until its options change', () => {
    const select = open('required').$('select');
    select.value = 'absent';
    expect([select.selectedIndex, select.validity.valueMissing]).to.eql([-1, true]);
    select.innerHTML = '<option>1<option>2<option>3';
    expect(select.selectedIndex).to.equal(0);
  });

  it('grows and shrinks through its options', () => {
    const { window, $ } = open();
    const { options } = $('select');
    options[4] = new window.Option('e');
    options[0] = null;
    expect([...options].map((option) => `${option.index}${option.text}`)).to.eql(['0b b', '1c', '2', '3e']);
    options.length = 1;
    options.length = 1e6;
    expect($('select').length).to.equal(1);
    expectError(() => options.add(new window.Option(), $('form')), 'NotFoundError');
  });
});

describe('a textarea and an output', () => {
  it('keep their defaults apart from their values', () => {
    const form = page('<form><textarea>a</textarea><output>b</output>').$('form');
    for (const control of form) control.value = 'x\r\ny';
    expect([form[0].value, form[0].textContent, form[1].defaultValue]).to.eql(['x\ny', 'a', 'b']);
    form.reset();
    expect([form[0].value, form[1].value]).to.eql(['a', 'b']);
  });
});

describe('a form-associated custom element', () => {
  it('is listed, labelled, validated, submitted and reset', () => {
    const { window, $ } = page(
      '<form id=f><fieldset><label id=l><x-y name=n></x-y></label></fieldset></form>',
    );
    const form = $('form');
    const told = [];
    expect(form.length).to.equal(1);
    window.customElements.define(
      'x-y',
      class extends window.HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals();
        formAssociatedCallback(owner) {
          told.push(owner?.id);
        }
        formDisabledCallback(disabled) {
          told.push(disabled);
        }
        formResetCallback() {
          told.push('reset');
        }
      },
    );
    const { internals } = form.n;
    internals.setFormValue('v');
    internals.setValidity({ tooShort: true }, 'More');
    expect([internals.form.id, ids(internals.labels), internals.validationMessage]).to.eql([
      'f',
      'l',
      'More',
    ]);
    expect([form.checkValidity(), internals.validity.customError, new window.FormData(form).get('n')]).to.eql(
      [false, false, 'v'],
    );
    form.reset();
    $('fieldset').disabled = true;
    $('label').remove();
    expect(told).to.eql(['f', 'reset', true, undefined, false]);
  });
});
