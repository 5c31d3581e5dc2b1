import { expect } from 'chai';
import fc from 'fast-check';
import { parseHtml } from '../../lib/entries/html';
import { canonicalize, parseXml } from '../../lib/entries/index';
import { compareNodes, diff } from '../../lib/entries/toolkit';
import { anyDocument, deepDocument, seeded } from './documents';

const lines = (differences) => differences.map(({ path, message }) => `${path} ${message}`);
const between = (left, right, options?) => lines(diff(parseXml(left), parseXml(right), options));

describe('diff', () => {
  it('lists changes in document order', () => {
    expect(
      between('<a k="1" j="2"><b>x</b><!--c--></a>', '<a i="3" k="2"><b>y</b><c xmlns="urn:c"/></a>'),
    ).to.eql([
      '/a/@j removed @j "2"',
      '/a/@k changed @k from "1" to "2"',
      '/a/@i added @i "3"',
      '/a/b/text() changed text from "x" to "y"',
      '/a/comment() removed comment "c"',
      '/a/c added <c> in urn:c',
    ]);
  });

  it('pairs up the siblings that are most alike', () => {
    const list = (...items) => `<a>${items.map(([id, text]) => `<b id="${id}">${text}</b>`).join('')}</a>`;
    expect(between(list([1, 'x'], [2, 'y']), list([0, 'n'], [1, 'X'], [2, 'Y']))).to.eql([
      '/a/b[1] added <b>',
      '/a/b[1]/text() changed text from "x" to "X"',
      '/a/b[2]/text() changed text from "y" to "Y"',
    ]);
  });

  for (const [option, left, right] of [
    ['ignoreWhiteSpace', '<a>\n <b> x  y</b>\n</a>', '<a><b>x y</b></a>'],
    ['ignoreComments', '<a>x<!--c-->y</a>', '<a>xy</a>'],
    ['ignorePrefixes', '<p:a xmlns:p="u" p:k="1"/>', '<a xmlns="u" xmlns:q="u" q:k="1"/>'],
  ]) {
    it(`takes ${option}`, () => {
      expect(between(left, right)).not.to.eql([]);
      expect(between(left, right, { [option]: true })).to.eql([]);
      expect(compareNodes(parseXml(left), parseXml(right), { [option]: true })).to.equal(0);
    });
  }

  it('sees through CDATA sections and entity references, but not an entity that was not read', () => {
    const parse = (content) =>
      parseXml(`<!DOCTYPE a SYSTEM "a" [<!ENTITY e "y"><!ENTITY none "">]><a>${content}</a>`, {
        entityReferences: true,
      });
    expect(diff(parse('x&e;&none;<![CDATA[z]]>'), parse('xyz'))).to.eql([]);
    expect(lines(diff(parse('&unread;'), parse('')))).to.eql(['/a removed &unread;']);
  });

  it('compares doctypes and the contents of templates', () => {
    expect(between('<!DOCTYPE a SYSTEM "x"><a/>', '<!DOCTYPE a SYSTEM "y"><a/>')).to.have.length(1);
    const [left, right] = ['x', 'y'].map((text) => parseHtml(`<template><p>${text}`));
    expect(diff(left, right).map(({ path }) => path)).to.eql(['/html/head/template/p/text()']);
  });

  it('takes deep and wide trees', () => {
    expect(diff(deepDocument(10_000, 'x'), deepDocument(10_000, 'y'))).to.have.length(1);
    expect(compareNodes(deepDocument(10_000, 'x'), deepDocument(10_000, 'y'))).to.equal(-1);
    const wide = (text) => `<a>${`<b>${text}</b>`.repeat(600)}</a>`;
    expect(between(wide('x'), wide('y'))).to.have.length(600);
  });
});

describe('compareNodes', () => {
  it('is a total order that agrees with diff and with the canonical form', () => {
    const property = fc.property(anyDocument, anyDocument, anyDocument, (a, b, c) => {
      expect(compareNodes(a, a.cloneNode(true))).to.equal(0);
      expect(compareNodes(a, b) + compareNodes(b, a)).to.equal(0);
      const [first, , last] = [a, b, c].sort(compareNodes);
      expect(compareNodes(first, last)).to.be.at.most(0);
      const areEqual = canonicalize(a, { comments: true }) === canonicalize(b, { comments: true });
      expect([compareNodes(a, b) === 0, diff(a, b).length === 0]).to.eql([areEqual, areEqual]);
    });
    fc.assert(property, seeded);
  });
});
