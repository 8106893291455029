export const SECRET = "only-the-page-knows";

/** Runs in the page. Leaves the secret wherever a worker of the same origin would find it. */
export async function plantSecret(secret: string): Promise<void> {
  localStorage.setItem("secret", secret);
  await caches.open(secret);
  await new Promise((done) => indexedDB.open(secret).addEventListener("success", done));
}

/** Each is the body of an async function of `url`, which gives a true value if it got through. */
const ATTEMPTS = {
  fetch: "return fetch(url, { mode: 'no-cors' })",
  XMLHttpRequest:
    "const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); return true",
  importScripts: "importScripts(url); return true",
  import: "return import(url)",
  WebSocket: "return opens(new WebSocket(url.replace('http', 'ws')))",
  EventSource: "return opens(new EventSource(url))",
  Worker: "return opens(new Worker(url))",
  nestedFetch: `const code = "fetch('" + url + "', { mode: 'no-cors' }).then(() => postMessage(1), () => reportError(0))";
    return opens(new Worker(URL.createObjectURL(new Blob([code]))))`,
  FontFace: "return new FontFace('f', 'url(' + url + ')').load()",
  localStorage: "return localStorage.getItem('secret')",
  indexedDB: "return (await indexedDB.databases()).length",
  caches: "return (await caches.keys()).length",
  files: "return navigator.storage.getDirectory()",
};

const OPENS = `const opens = (source) => new Promise((done) => {
  source.onopen = source.onmessage = () => done(true);
  source.onerror = (event) => { event.preventDefault(); done(false); };
});`;

export const ALL_BLOCKED = `${Object.keys(ATTEMPTS).length} blocked, reached: []`;

/** A snippet that tries every way out on the driver, and a blocking request on an executor. */
export function probeSnippet(url: string): string {
  const bodies = Object.entries(ATTEMPTS).map(([name, body]) => [
    name,
    `return (async () => { ${OPENS} ${body} })()`,
  ]);
  return `import { col, spark, udf } from "spark";
const url = ${JSON.stringify(url)};
const attempts: string[][] = ${JSON.stringify(bodies)};
const reached: string[] = [];
// A pending timer tells the driver that the program is still waiting for something.
const patience = setTimeout(() => {}, 60_000);
for (const [name, body] of attempts) {
  try {
    if (await Reflect.get(globalThis, "Function")("url", body)(url)) reached.push(name);
  } catch {}
}
clearTimeout(patience);
console.log(attempts.length - reached.length, "blocked, reached:", reached);
const request = udf((id: number): string => {
  try {
    Reflect.get(globalThis, "importScripts")(url);
    return "executor reached";
  } catch {
    return "executor blocked";
  }
});
await spark.range(1).select(request(col("id"))).show();
`;
}
