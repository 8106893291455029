// Runs inside the sandboxed frame, where it starts and ends workers for the page.
addEventListener(
  "message",
  ({ ports: [page] }) => {
    const bundles = new Map();
    const workers = new Map();
    page.addEventListener("message", ({ data: order, ports }) => {
      if (order.kind === "bundle") {
        bundles.set(order.language, URL.createObjectURL(new Blob([order.code], { type: "text/javascript" })));
      } else if (order.kind === "spawn") {
        const worker = new Worker(bundles.get(order.language));
        worker.addEventListener("error", (error) => page.postMessage({ id: order.id, cause: error.message }));
        worker.postMessage(null, [...ports]);
        workers.set(order.id, worker);
      } else {
        workers.get(order.id)?.terminate();
        workers.delete(order.id);
      }
    });
    page.start();
  },
  { once: true },
);
