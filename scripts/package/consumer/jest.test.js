/* global test */
test('tridom works under Jest', () => {
  require('./round-trip.cjs');
});
