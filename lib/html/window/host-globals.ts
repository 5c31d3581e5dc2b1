/** What JavaScript and its host already have, and browser code also looks for on `window`. */
export const HOST_GLOBALS = `
  AggregateError Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Date Error EvalError
  FinalizationRegistry Float32Array Float64Array Function Infinity Int16Array URIError
  Int32Array Int8Array Intl JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp
  Set String Symbol SyntaxError TypeError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef
  WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt
  AbortController AbortSignal Blob File MessageChannel TextDecoder TextEncoder URL URLSearchParams atob btoa
  console crypto performance queueMicrotask structuredClone`
  .trim()
  .split(/\s+/);
