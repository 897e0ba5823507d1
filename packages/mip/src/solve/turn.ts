interface Scheduling {
  readonly setImmediate?: (callback: () => void) => void;
}

/** Lets the event loop turn once. A timer would do, but browsers slow timers down, to one a second in a hidden tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resume) => {
    const { setImmediate } = globalThis as Scheduling;
    if (setImmediate !== undefined) return setImmediate(resume);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => {
      port1.close();
      resume();
    });
    port1.start();
    port2.postMessage(null);
  });
}
