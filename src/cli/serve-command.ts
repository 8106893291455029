import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { WEB_ROOT } from "./installation.ts";
import { UsageError } from "./usage-error.ts";

const LOOPBACK = "127.0.0.1";

/** Resolves once the server listens; the server then keeps the process alive. */
export async function serveCommand(port: number): Promise<void> {
  // `dev` looks files up on each request and makes browsers revalidate, so an upgrade shows at once.
  const server = createServer(sirv(WEB_ROOT, { dev: true, etag: true }));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${message})`;
    throw new UsageError(`Port ${port} ${cause}. Choose another with --port N.`);
  }
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`Stowaway is at ${url}\nPress Ctrl+C to stop.\n`);
}
