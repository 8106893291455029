/** The way to a holder, as an engine prints it: `$target.CS$<>8__locals1.` or `$library.initialized(...).` */
const HOLDER_PATH =
  /\$+(?:target|closure\d+|frame\d+|library\.initialized\(\.\.\.\))(?:\.CS\$<>8__locals\d+|\["CS\$<>8__locals\d+"\])*\./g;
const DETACHED_CALLEE = /\(0 ?, ([^()]+)\)/g;

/** An engine quotes code in a `TypeError`. This takes out of its message what closure conversion put into the code. */
export function withSourceNames<Thrown>(thrown: Thrown): Thrown {
  if (!(thrown instanceof TypeError) || typeof thrown.message !== "string") return thrown;
  const message = thrown.message.replace(HOLDER_PATH, "").replace(/<>4__this|\$+this\b/g, "this");
  if (message !== thrown.message) Reflect.set(thrown, "message", message.replace(DETACHED_CALLEE, "$1"));
  return thrown;
}
