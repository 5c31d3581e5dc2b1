// The one microtask in which observers are called. https://dom.spec.whatwg.org/#notify-mutation-observers

interface Recipient {
  deliver(): void;
}

let recipients = new Set<Recipient>();
let followUps: (() => void)[] = [];
let isQueued = false;

export function deliverSoon(recipient: Recipient): void {
  recipients.add(recipient);
  queueDelivery();
}

/** For `slotchange`, which is fired in the same microtask once the observers have been called. */
export function afterObservers(callback: () => void): void {
  followUps.push(callback);
  queueDelivery();
}

function queueDelivery(): void {
  if (isQueued) return;
  isQueued = true;
  // A promise rather than queueMicrotask, which the fake timers of test frameworks replace.
  void Promise.resolve().then(deliverAll);
}

function deliverAll(): void {
  const [dueRecipients, dueFollowUps] = [recipients, followUps];
  recipients = new Set();
  followUps = [];
  isQueued = false;
  for (const recipient of dueRecipients) recipient.deliver();
  for (const followUp of dueFollowUps) followUp();
}
