/** Lets the page run. It waits for a message, because a timer is slowed to one a second in a tab in the background. */
export function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
