import { Console } from "node:console";
import { Writable } from "node:stream";
import { expect, test } from "vitest";
import { createConsole } from "./snippet-console.ts";

test.each([
  (console) =>
    console.table([
      { name: "Ada", age: 36 },
      { name: "Bo", tags: ["x"] },
    ]),
  (console) => console.table({ first: { a: 1n, b: null }, second: { a: 2n } }, ["a"]),
  (console) => console.table([1, "two"]),
  (console) => console.table("no table"),
  (console) => (console.group("outer"), console.log("a\nb"), console.groupEnd(), console.log("c")),
  (console) => (console.count(), console.count("x"), console.count()),
])("prints as Node does: %s", (use) => {
  let [ours, nodes] = ["", ""];
  use(createConsole((text) => (ours += text)));
  use(new Console(new Writable({ write: (chunk, _encoding, done) => ((nodes += chunk), done()) })));
  expect(ours).toBe(nodes);
});
