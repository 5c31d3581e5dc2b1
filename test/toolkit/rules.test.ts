import { expect } from 'chai';
import { parseXml } from '../../lib/entries/index';
import { compileRules } from '../../lib/entries/toolkit';
import { deepDocument } from './documents';

const run = (rules, text, options?) => compileRules(rules, options).apply(parseXml(text)).join('');
const giving = (match, output, more = {}) => ({ match, body: () => output, ...more });

describe('rules', () => {
  it('give the text by default, at any depth', () => {
    expect(run([], '<a k="1">x<!--c--><b>y<![CDATA[z]]></b></a>')).to.equal('xyz');
    expect(compileRules([]).apply(deepDocument(20_000, 'x'))).to.eql(['x']);
  });

  it('give expressions the position, and the parameters as variables', () => {
    const rules = compileRules([
      { match: 'a', body: (_, { apply, parameters }) => apply('b[@k != $skip]', { parameters }) },
      { match: 'b', body: (_, { value }) => value('concat(position(), "/", last(), $skip)') },
    ]);
    const document = parseXml(`<a><b k="1"/><b k="'"/><b k="3"/></a>`);
    expect(rules.apply(document, { parameters: { skip: "'", other: {} } })).to.eql(["1/2'", "2/2'"]);
  });

  it('go by priority, and then by the last', () => {
    const text = '<a><b k="1"/><b/><c/></a>';
    const rules = [
      giving('b[@k]', '1'),
      giving('b', '2'),
      giving('b', '3'),
      giving('a/*', '4', { priority: -1 }),
    ];
    expect(run(rules, text)).to.equal('134');
  });

  it('keep the mode and the parameters through the default rules', () => {
    const rules = [
      {
        match: '/',
        body: (_, { apply }) => [...apply('*', { mode: 'm', parameters: { mark: '!' } }), ...apply()],
      },
      { match: 'p:c', mode: 'm', body: (_, { value, parameters }) => value('@k') + parameters.mark },
    ];
    const text = '<a><b><c xmlns="urn:p" k="1">x</c></b></a>';
    expect(run(rules, text, { namespaces: { p: 'urn:p' } })).to.equal('1!x');
  });

  it('sort, and tell the position', () => {
    const rules = [
      { match: 'a', body: (_, { apply }) => apply('b', { sortBy: 'number(.)' }) },
      { match: 'b', body: (b, { position, size }) => `${position}/${size}=${b.textContent} ` },
    ];
    expect(run(rules, '<a><b>10</b><b>9</b></a>')).to.equal('1/2=9 2/2=10 ');
  });

  it('refuse a bad pattern at once, and endless recursion', () => {
    expect(() => compileRules([giving('a[', '')])).to.throw('column 3');
    expect(() => run([{ match: 'a', body: (_, { apply }) => apply('.') }], '<a/>')).to.throw(
      'more than 1000 deep',
    );
  });
});
