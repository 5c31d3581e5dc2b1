import assert from 'node:assert/strict';
import sre from 'speech-rule-engine';

await sre.setupEngine({ locale: 'en', domain: 'clearspeak' });
await sre.engineReady();

const square =
  '<math xmlns="http://www.w3.org/1998/Math/MathML"><msup><mi>x</mi><mn>2</mn></msup><mo>+</mo><mn>1</mn></math>';
assert.equal(sre.toSpeech(square), 'x squared plus 1');
assert.match(String(sre.toEnriched(square)), /<msup [^>]*data-semantic-type="superscript"/);

// A named entity makes it parse as text/html, and it expects math to be the root.
assert.equal(
  sre.toSpeech('<math><mi>&alpha;</mi><mo>&le;</mo><mn>3</mn></math>'),
  'alpha is less than or equal to 3',
);
