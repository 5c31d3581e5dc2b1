import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { enter, openPage, withoutComments } from './support/page.mjs';

// Svelte gives its client runtime only under this condition.
if (!process.execArgv.includes('--conditions=browser')) {
  process.exit(
    spawnSync(process.execPath, ['--conditions=browser', process.argv[1]], { stdio: 'inherit' }).status ?? 1,
  );
}

const { compile } = await import('svelte/compiler');
const source = `<script>
  let name = $state('world'), size = $state('m'), items = $state([1]);
</script>
<input bind:value={name}><select bind:value={size}><option>s</option><option>m</option></select>
<button onclick={() => items.unshift(items.length + 1)}>Add</button>
<p class:many={items.length > 1} style:order={items.length}>{name} {size}{#each items as item (item)}<i>{item}</i>{/each}{@html '<br>'}</p>
<style>.many { display: grid }</style>`;
const compiled = new URL('support/order.svelte.mjs', import.meta.url);
writeFileSync(compiled, compile(source, { css: 'injected', cssHash: () => 'scoped' }).js.code);

const { document, getComputedStyle } = openPage();
const { mount, tick, unmount } = await import('svelte');
const component = mount((await import(compiled)).default, { target: document.body });
await tick();

const [input, select, button, paragraph] = document.body.children;
assert.deepEqual([input.value, select.selectedIndex], ['world', 1]);
enter(input, '<Zoë>');
select.selectedIndex = 0;
select.dispatchEvent(new Event('change'));
button.click();
await tick();
assert.equal(withoutComments(paragraph.innerHTML), '&lt;Zoë&gt; s<i>2</i><i>1</i><br>');
assert.deepEqual([paragraph.className, paragraph.style.order], ['scoped many', '2']);
assert.equal(getComputedStyle(paragraph).display, 'grid');

await unmount(component);
assert.equal(document.body.childElementCount, 0);
