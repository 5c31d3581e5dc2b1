import assert from 'node:assert/strict';
import { jQueryFactory } from 'jquery/factory';
import { sameAsOnJsdom } from './support/jsdom.mjs';

const page = `<!DOCTYPE html><style>.off { display: none }</style>
  <form><input name="who" value="Zoë"><input type="checkbox" name="gift"><textarea name="note">a</textarea>
  <select name="size" multiple><option>s<option selected>m<option>l</select></form>
  <ul><li data-item-id="7">tea<li class="off">coffee</ul><table></table>`;

const result = await sameAsOnJsdom(page, (window) => {
  const $ = jQueryFactory(window);
  const heard = [];
  $('ul').on('click', 'li', (event) => heard.push($(event.currentTarget).data('itemId')));
  $('form').on('change focusin', (event) => heard.push(`${event.type} ${event.target.name}`));
  $('li:contains(tea)')
    .trigger('click')
    .addClass('hot')
    .css({ width: 10, marginLeft: '1em' })
    .wrapInner('<b>');
  $(':checkbox').trigger('click');
  $('textarea').trigger('focus').val('b & c');
  $('select').val(['s', 'l']);
  $('table').append('<tr><td>1</td></tr>');
  const displays = [
    $('.off').css('display'),
    $('.off').show().css('display'),
    $('table').hide().css('display'),
  ];
  $('li').first().clone(true).appendTo('ul').trigger('click');
  return {
    heard,
    displays,
    query: $('form').serialize(),
    width: $('.hot').css('width'),
    html: $('body').html(),
  };
});

assert.deepEqual(result.heard, [7, 'change gift', 'focusin note', 7]);
assert.deepEqual(result.displays, ['none', 'list-item', 'none']);
assert.equal(result.query, 'who=Zo%C3%AB&gift=on&note=b%20%26%20c&size=s&size=l');
