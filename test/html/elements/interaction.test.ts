import { expect } from 'chai';
import { expectError, listen, nextTask, page } from './support';

describe('focus', () => {
  it('moves with its events, to focusable elements only', () => {
    const { document, $ } = page(
      '<input id=a><p id=b tabindex=-1></p><a></a><input disabled><p inert><button>',
    );
    const heard = listen(document, 'focus focusin blur focusout');
    for (const element of document.querySelectorAll('body *')) element.focus();
    document.createElement('input').focus();
    expect(heard.join(' ')).to.equal('focus:a focusin:a blur:a focusout:a focus:b focusin:b');
    expect([document.activeElement.id, $(':focus').id, $('body:focus-within')]).to.eql([
      'b',
      'b',
      document.body,
    ]);
  });

  it('is lost by an element that leaves the document', () => {
    const { document, $ } = page('<p><input>');
    $('input').focus();
    document.body.append($('p'));
    expect(document.activeElement).to.equal(document.body);
  });

  it('is delegated into a shadow tree, and hidden by it', () => {
    const { document, $ } = page('<p>');
    const root = $('p').attachShadow({ mode: 'open', delegatesFocus: true });
    root.innerHTML = '<i></i><input>';
    $('p').focus();
    expect([document.activeElement.localName, root.activeElement.localName]).to.eql(['p', 'input']);
    $('p').blur();
    expect(root.activeElement).to.equal(null);
  });
});

describe('event handlers', () => {
  it("are the window's on a body, and never come from an attribute", () => {
    const { window, document, $ } = page('<p onclick="throw 1">');
    document.body.onload = listen;
    expect([window.onload, $('p').onclick, 'oninput' in document]).to.eql([listen, null, true]);
  });
});

describe('details', () => {
  it('open on a click of their summary, close their namesakes and tell of it once', async () => {
    const { window, document, $ } = page(
      '<details id=a name=n open></details><details id=b name=n><summary><b>',
    );
    const heard = listen(document, 'toggle');
    for (let count = 0; count < 3; count++) $('b').click();
    await nextTask(window);
    expect([$('#a').open, $('#b').open, heard]).to.eql([false, true, ['toggle:b', 'toggle:a']]);
  });
});

describe('a dialog', () => {
  it('takes the focus, and is closed by its form', async () => {
    const { window, document, $ } = page('<input><dialog id=d><form method=dialog><button value=yes>');
    const heard = listen(document, 'close');
    $('input').focus();
    $('dialog').showModal();
    expectError(() => $('dialog').show(), 'InvalidStateError');
    $(':modal :focus').click();
    await nextTask(window);
    expect([$('dialog').open, $('dialog').returnValue, $(':focus').localName, heard]).to.eql([
      false,
      'yes',
      'input',
      ['close:d'],
    ]);
  });
});

describe('a popover', () => {
  it('is displayed while it is shown, and hides the automatic ones beside it', () => {
    const { window, $ } = page('<p id=a popover></p><p id=b popover></p>');
    const displays = () => ['#a', '#b'].map((id) => window.getComputedStyle($(id)).display);
    $('#a').showPopover();
    expect(displays()).to.eql(['block', 'none']);
    expect($('#b').togglePopover()).to.equal(true);
    expect(displays()).to.eql(['none', 'block']);
    expectError(() => $('body').showPopover(), 'NotSupportedError');
  });
});

describe('the selection', () => {
  it('holds one live range, in either direction', () => {
    const { window, $ } = page('<p>one <b>two</b></p>');
    const selection = window.getSelection();
    expectError(() => selection.collapseToEnd(), 'InvalidStateError');
    selection.collapse($('b').firstChild, 2);
    selection.extend($('p').firstChild, 1);
    expect([String(selection), selection.direction, selection.anchorOffset]).to.eql(['ne tw', 'backward', 2]);
    expect([selection.containsNode($('b')), selection.containsNode($('b'), true)]).to.eql([false, true]);
    selection.deleteFromDocument();
    expect([$('p').textContent, selection.type]).to.eql(['oo', 'Caret']);
  });
});
