import frameScript from "./frame-script.js?raw";

// No source but inline and blob scripts: nothing in the frame or its workers can make a request.
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

export interface SandboxFrame {
  /** Orders posted before the frame has loaded wait in the channel. */
  readonly port: MessagePort;
  remove(): void;
}

/** A frame with an opaque origin, so that it shares no storage with the page. */
export function openSandboxFrame(): SandboxFrame {
  const { port1, port2 } = new MessageChannel();
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.title = "Sandbox";
  frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
  frame.addEventListener("load", () => frame.contentWindow?.postMessage(null, "*", [port2]), { once: true });
  document.body.append(frame);
  return { port: port1, remove: () => frame.remove() };
}
