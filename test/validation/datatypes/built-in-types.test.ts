import { expect } from 'chai';
import fc from 'fast-check';
import { builtInType } from '../../../lib/validation/datatypes/built-in-types';
import { canonicalText } from '../../../lib/validation/datatypes/canonical';
import { fromJavaScript, toJavaScript } from '../../../lib/validation/datatypes/javascript-values';
import { Value } from '../../../lib/validation/datatypes/value';

const parse = (type, text) => builtInType(type).parse(text, (prefix) => (prefix === 'p' ? 'urn:p' : null));
const compare = (type, a, b) =>
  Math.sign(builtInType(type).primitive.compare(parse(type, a).data, parse(type, b).data));

describe('built-in datatypes', () => {
  const lexicalSpaces = {
    boolean: [
      ['true', '0', ' false\n'],
      ['TRUE', '', '2'],
    ],
    decimal: [
      ['-1.50', '+.5', '5.', '0'.repeat(40)],
      ['.', '1e3', '1,5', '+', ''],
    ],
    integer: [
      ['-0', '9'.repeat(60)],
      ['1.0', '1.'],
    ],
    long: [['9223372036854775807', '-9223372036854775808'], ['9223372036854775808']],
    unsignedByte: [
      ['255', '+0'],
      ['256', '-1'],
    ],
    double: [
      ['1e308', '-INF', 'NaN', '.5E-3'],
      ['+INF', 'Infinity', '1e', '0x10'],
    ],
    duration: [
      ['P1Y', '-PT0.5S', 'P1Y2M3DT4H5M6S'],
      ['P', 'P1YT', 'PT1Y', 'P-1D', 'P1M1Y'],
    ],
    dateTime: [
      ['2000-02-29T24:00:00', '-0044-03-15T12:00:00.123+14:00', '12345-01-01T00:00:00Z'],
      ['1900-02-29T00:00:00', '0000-01-01T00:00:00', '2001-01-01T24:00:01', '2001-01-01T00:00:00+14:01'],
    ],
    gMonthDay: [['--02-29'], ['--02-30', '--13-01']],
    gMonth: [
      ['--12', '--01Z'],
      ['--12--', '--00'],
    ],
    hexBinary: [
      ['', '0aFF'],
      ['0', 'zz'],
    ],
    base64Binary: [
      ['', 'QQ==', 'Q U J D'],
      ['QQ=', 'QR==', '===='],
    ],
    anyURI: [
      ['', 'a b', 'http://example.org/é#x'],
      ['%zz', 'a#b#c', ':x'],
    ],
    QName: [
      ['a', 'p:a'],
      ['q:a', 'p:', '1a'],
    ],
    language: [
      ['en', 'de-CH-1996'],
      ['', 'en_GB', 'toolonglanguage'],
    ],
    NMTOKENS: [[' 1  b '], ['', 'a,b']],
  };
  for (const [type, [valid, invalid]] of Object.entries(lexicalSpaces)) {
    it(`knows the lexical space of ${type}`, () => {
      expect([...valid, ...invalid].filter((text) => parse(type, text) instanceof Value)).to.eql(valid);
    });
  }

  it('orders decimals exactly', () => {
    const write = (units) =>
      `${units < 0n ? '-' : ''}${String(units < 0n ? -units : units)
        .padStart(5, '0')
        .replace(/....$/, '.$&')}`;
    const ordersLikeBigInt = (a, b) => compare('decimal', write(a), write(b)) === Math.sign(Number(a - b));
    fc.assert(fc.property(fc.bigInt(), fc.bigInt(), ordersLikeBigInt), { seed: 1 });
    expect(compare('decimal', '0.10000000000000000000001', '0.1')).to.equal(1);
  });

  it('leaves times and durations unordered where a zone or a month could decide', () => {
    expect(compare('dateTime', '2000-01-01T12:00:00', '2000-01-01T12:00:00Z')).to.eql(NaN);
    expect(compare('dateTime', '2000-01-01T12:00:00', '2000-01-02T12:00:00Z')).to.equal(-1);
    expect(compare('duration', 'P1M', 'P30D')).to.eql(NaN);
    expect(compare('duration', 'P1M', 'P32D')).to.equal(-1);
  });

  it('gives equal values one key, and keeps the primitives apart', () => {
    expect(parse('int', '+01').key).to.equal(parse('decimal', '1.0').key);
    expect(parse('dateTime', '2000-01-01T00:30:00+01:00').key).to.equal(
      parse('dateTime', '1999-12-31T23:30:00Z').key,
    );
    expect(parse('string', '1').key).not.to.equal(parse('int', '1').key);
  });

  it('writes canonical forms', () => {
    const forms = [
      ['boolean', '1', 'true'],
      ['decimal', '+03', '3.0'],
      ['int', '+03', '3'],
      ['double', '0120', '1.2E2'],
      ['float', '-INF', '-INF'],
      ['dateTime', '2004-12-31T20:30:00.50-05:00', '2005-01-01T01:30:00.5Z'],
      ['time', '24:00:00', '00:00:00'],
      ['hexBinary', 'ff', 'FF'],
    ];
    expect(forms.map(([type, text]) => [type, text, canonicalText(parse(type, text))])).to.eql(forms);
  });

  const javaScriptValues = {
    decimal: fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    integer: fc.bigInt(),
    int: fc.integer(),
    boolean: fc.boolean(),
    dateTime: fc.date({ min: new Date('0001-01-01'), noInvalidDate: true }),
    hexBinary: fc.uint8Array(),
    base64Binary: fc.uint8Array(),
  };
  for (const [type, values] of Object.entries(javaScriptValues)) {
    it(`reads back the JavaScript value that it wrote as ${type}`, () => {
      const survives = (value) =>
        void expect(toJavaScript(fromJavaScript(builtInType(type), value))).to.eql(value);
      fc.assert(fc.property(values, survives), { seed: 1 });
    });
  }
});
