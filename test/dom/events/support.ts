/** What reaches console.error during an action, or until its promise settles. */
export function loggedBy(action) {
  const logged = [];
  const { error } = console;
  const restore = () => ((console.error = error), logged);
  console.error = (value) => logged.push(value);
  try {
    const result = action();
    return result instanceof Promise ? result.finally(restore).then(restore) : restore();
  } catch (thrown) {
    restore();
    throw thrown;
  }
}
