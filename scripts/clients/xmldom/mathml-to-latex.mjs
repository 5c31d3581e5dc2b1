import assert from 'node:assert/strict';
import { MathMLToLaTeX } from 'mathml-to-latex';
import { requireOriginal } from './support/original.cjs';

assert.equal(
  MathMLToLaTeX.convert('<math><mfrac><mi>a</mi><msqrt><mn>2</mn></msqrt></mfrac></math>'),
  '\\frac{a}{\\sqrt{2}}',
);

// It mends Word's broken attributes by reading the wording of the parser's reports.
for (const attribute of ['close= ', 'close']) {
  const broken = `<math><mfenced open='{' ${attribute}><mi>x</mi></mfenced></math>`;
  assert.match(MathMLToLaTeX.convert(broken), /x/);
  assert.equal(
    MathMLToLaTeX.convert(broken),
    requireOriginal('mathml-to-latex').MathMLToLaTeX.convert(broken),
  );
}
