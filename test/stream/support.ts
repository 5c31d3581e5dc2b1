import { SaxFilter } from '../../lib/entries/stream';

export function rejection(promise) {
  return promise.then(
    () => Promise.reject(new Error('The promise was fulfilled')),
    (error) => error,
  );
}

const NOT_EVENTS = ['constructor', 'setDocumentLocator', 'resolveEntity', 'drain', 'warning'];

/** A SAX handler that describes each event in a string. */
export function saxRecorder() {
  const events = [];
  const show = (value) =>
    Array.isArray(value) ? value.map((a) => `${a.qName}=${a.value}`).join(' ') : value;
  const methods = Object.getOwnPropertyNames(SaxFilter.prototype)
    .filter((name) => !NOT_EVENTS.includes(name))
    .map((name) => [name, (...given) => void events.push(`${name}(${given.map(show).join(',')})`)]);
  return { ...Object.fromEntries(methods), events };
}
