import assert from 'node:assert/strict';
import { DOMParser } from '@xmldom/xmldom';
import fontoxpath from 'fontoxpath';

const {
  evaluateUpdatingExpressionSync,
  evaluateXPath,
  evaluateXPathToFirstNode,
  evaluateXPathToStrings,
  executePendingUpdateList,
} = fontoxpath;
const document = new DOMParser().parseFromString(
  '<stock><item n="5">tea</item><item n="2">jam</item></stock>',
  'text/xml',
);

assert.deepEqual(evaluateXPathToStrings('//item ! (upper-case(.) || @n)', document), ['TEA5', 'JAM2']);

const language = evaluateXPath.XQUERY_3_1_LANGUAGE;
const total = evaluateXPathToFirstNode(
  '<total of="{count(//item)}">{sum(//@n)}</total>',
  document,
  null,
  null,
  { language },
);
assert.equal(String(total), '<total of="2">7</total>');

const update =
  'insert node <item n="1">egg</item> into /stock, delete node //item[1], replace value of node //item[2]/@n with 3';
executePendingUpdateList(evaluateUpdatingExpressionSync(update, document).pendingUpdateList);
assert.equal(String(document), '<stock><item n="3">jam</item><item n="1">egg</item></stock>');
