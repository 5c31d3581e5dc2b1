import assert from 'node:assert/strict';
import { enter, openPage } from './support/page.mjs';

const { document } = openPage('<div id="app"></div><aside></aside>');
const { createApp, nextTick } = await import('vue');

const app = createApp({
  data: () => ({ name: '', sizes: ['m'], pay: 'card', isOpen: false }),
  template: `
    <input id="name" v-model.trim="name">
    <select multiple v-model="sizes"><option v-for="size in ['s', 'm', 'l']">{{ size }}</option></select>
    <label v-for="way in ['card', 'cash']"><input type="radio" name="pay" :value="way" v-model="pay">{{ way }}</label>
    <button @click="isOpen = !isOpen" :disabled="!name">Show</button>
    <p v-show="isOpen" :class="{ open: isOpen }" :style="{ fontWeight: 700 }">{{ name }} {{ sizes.join() }} {{ pay }}</p>
    <Teleport to="aside"><svg viewBox="0 0 1 1" :class="pay"><path v-if="isOpen" d="M0 0"/></svg></Teleport>`,
});
app.config.warnHandler = assert.fail;
app.mount('#app');

const find = (selector) => document.querySelector(selector);
assert.equal(find('p').outerHTML, '<p class="" style="font-weight: 700; display: none;"> m card</p>');
assert.equal(find('button').disabled, true);

enter(find('#name'), ' Zoë ');
find('select').options[2].selected = true;
find('select').dispatchEvent(new Event('change'));
find('label:last-of-type').click();
await nextTick();
find('button').click();
await nextTick();
assert.equal(find('p').outerHTML, '<p class="open" style="font-weight: 700;">Zoë m,l cash</p>');
assert.equal(find('aside').innerHTML, '<svg viewBox="0 0 1 1" class="cash"><path d="M0 0"></path></svg>');

app.unmount();
assert.equal(document.body.textContent, '');
