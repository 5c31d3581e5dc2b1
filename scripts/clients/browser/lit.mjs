import assert from 'node:assert/strict';
import { openPage, withoutComments } from './support/page.mjs';

const { document, customElements, getComputedStyle } = openPage(
  '<tally-box count="2"><b>Total</b></tally-box>',
);
const { css, html, LitElement } = await import('lit');
const { classMap } = await import('lit/directives/class-map.js');
const { repeat } = await import('lit/directives/repeat.js');

class TallyBox extends LitElement {
  static properties = { count: { type: Number, reflect: true } };
  static styles = css`
    :host {
      display: flex;
    }
    .many {
      color: teal;
    }
  `;

  render() {
    const marks = Array.from({ length: this.count }, (_, index) => index);
    const item = (mark) => html`<i>${mark}</i>`;
    // prettier-ignore
    return html`<button class=${classMap({ many: this.count > 2 })} @click=${() => this.count++}><slot></slot></button>${repeat(marks, item)}`;
  }
}
customElements.define('tally-box', TallyBox);

const box = document.querySelector('tally-box');
await box.updateComplete;
assert.equal(box.shadowRoot.querySelectorAll('i').length, 2);

const label = box.querySelector('b');
label.click();
await box.updateComplete;
assert.equal(box.getAttribute('count'), '3');
assert.match(
  withoutComments(box.shadowRoot.innerHTML),
  /^<button class=" ?many ?"><slot><\/slot><\/button><i>0<\/i><i>1<\/i><i>2<\/i><style>/,
);
assert.equal(getComputedStyle(box).display, 'flex');
assert.equal(getComputedStyle(label).color, 'rgb(0, 128, 128)');
