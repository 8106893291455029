import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { createDelegate } from "../assembly/reflection.ts";
import { LIMITS } from "../core/limits.ts";
import { ProblemError } from "../core/problem.ts";
import { describePayload } from "./describe.ts";
import { deserializeDelegate } from "./deserialize.ts";
import { arrive, capturing, declare, method, payloadOf, useRuntime } from "./fixtures/fake-assembly.ts";
import { serializeDelegate } from "./serialize.ts";
import type { ValueView } from "./view.ts";

const anyValue = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withSparseArray: true,
  withNullPrototype: true,
  stringUnit: "binary",
  maxDepth: 3,
});

function problemOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof ProblemError) return error.problem;
    throw error;
  }
  return null;
}

function chain(length: number) {
  let head = null;
  for (let index = 0; index < length; index++) head = { next: head };
  return head;
}

function unfold(views: readonly ValueView[]): ValueView[] {
  return views.flatMap((view) => [view, ...unfold(view.children(0, 50))]);
}

beforeEach(() => useRuntime("dotnet-2.1"));

describe("a round trip", () => {
  test("keeps any plain value", () => {
    const property = fc.property(
      anyValue,
      (value) => void expect(arrive({ value }).value).toStrictEqual(value),
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test.each([
    ["\ud800 alone"],
    ["\ufeffBOM"],
    [-0],
    [NaN],
    [-(2 ** 31)],
    [2 ** 31],
    [/a+/giu],
    [new ArrayBuffer(3)],
  ])("keeps %o", (value) => expect(arrive({ value }).value).toStrictEqual(value));

  test("keeps a key called __proto__ as data", () => {
    const { value } = arrive({ value: JSON.parse('{"__proto__": {"polluted": 1}}') });
    expect([Object.keys(value), value.polluted]).toEqual([["__proto__"], undefined]);
  });

  test("keeps cycles and shared references", () => {
    const map = new Map();
    map.set(map, [map]);
    const { a, b } = arrive({ a: map, b: map });
    expect(a).toBe(b);
    expect(a.get(a)[0]).toBe(a);
  });

  test("restores a surrogate after the objects inside it", () => {
    const bag = declare("Bag", [], {
      surrogate: {
        save: (instance: any) => instance.items,
        restore: (instance: any, items: any) => Object.assign(instance, { items, label: items[0].label }),
      },
    })();
    const owner = { bag, label: "late" };
    bag.items = [owner];
    expect(arrive({ owner }).owner.bag.label).toBe("late");
  });

  test("reaches the depth limit without recursion, and stops there", () => {
    let length = 0;
    for (let node = arrive({ head: chain(LIMITS.payloadDepth) }).head; node; node = node.next) length++;
    expect(length).toBe(LIMITS.payloadDepth);
    expect(problemOf(() => payloadOf({ head: chain(LIMITS.payloadDepth + 1) }))?.code).toBe(
      "capture-too-deep",
    );
  });

  test("refuses a size before allocating it", () => {
    expect(problemOf(() => payloadOf({ sparse: new Array(2 ** 31) }))?.code).toBe("capture-too-large");
  });
});

describe("format version 1", () => {
  const bytes = Buffer.concat([
    Buffer.from("STOW\x01\x00\x02f\x00\x14<Main>b__0\x05\x00\x0eClosure\x00\x00\x01", "latin1"),
    Buffer.from("\x00\x04s1\x00\x02T\x08\x0chéllo"),
  ]);

  test("is written as specified, with text in UTF-8", () => {
    expect(Buffer.from(payloadOf({ s1: "héllo" }))).toEqual(bytes);
  });

  test("is the only version that is read", () => {
    expect(problemOf(() => describePayload(bytes.with(4, 2)))?.code).toBe("payload-damaged");
  });
});

describe("values that cannot travel", () => {
  test.each([
    [
      "capture-function",
      {
        get size() {
          return 1;
        },
      },
    ],
    ["capture-function", Math.sqrt],
    ["capture-unmarked", Symbol("id")],
    ["capture-unmarked", { [Symbol("key")]: 1 }],
    ["capture-unmarked", Promise.resolve()],
    ["capture-unmarked", new WeakMap()],
  ])("give %s", (code, value) => expect(problemOf(() => payloadOf({ value }))?.code).toBe(code));

  test("are reached by a path from the UDF", () => {
    const socket = declare("Socket", [], { serializable: false })();
    const problem = problemOf(() => payloadOf({ config: { pool: new Map([["eu", [1, socket]]]) } }));
    expect(problem?.path?.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
      "udf f",
      "variable config",
      "field pool",
      "element [eu]",
      "element [1]",
    ]);
    expect(problem?.message).toContain("config.pool[eu][1]");
  });

  test("are called stowaways when the UDF never reads them", () => {
    useRuntime("dotnet-2.1", { f: { name: true } });
    const problem = problemOf(() => payloadOf({ name: "a", helper: () => 1 }));
    expect([problem?.code, problem?.path?.[1].stowaway]).toEqual(["capture-stowaway", true]);
  });
});

describe("referenced-only", () => {
  test("ships what the function and its captured functions read, in one shared closure", () => {
    useRuntime("referenced-only", { f: { g: true, a: true }, g: { b: true, g: true } });
    const delegate = capturing({ a: 1, b: 2, secret: Promise.resolve(), g: null });
    Object.assign(delegate.target!, { g: createDelegate(method("g"), delegate.target) });
    const target: any = deserializeDelegate(serializeDelegate(delegate).bytes).target;
    expect(Object.keys(target)).toEqual(["a", "b", "g"]);
    expect(target.g()).toBe(target);
  });
});

describe("describePayload", () => {
  test("gives sizes that add up, with children inside their parents", () => {
    const property = fc.property(anyValue, anyValue, (a, b) => {
      const view = describePayload(payloadOf({ a, b }));
      expect(view.fields.reduce((sum, field) => sum + field.bytes, view.headerBytes)).toBe(view.bytes);
      for (const parent of unfold(view.fields)) {
        const last = parent.children(parent.childCount - 1, 1).at(0);
        if (last) expect(last.offset + last.bytes).toBe(parent.offset + parent.bytes);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test("previews values and pages through long arrays", () => {
    const numbers = Array.from({ length: 5000 }, (_, index) => index);
    const { fields } = describePayload(
      payloadOf({ numbers, user: { name: "Ann", tags: new Map([[1, true]]) } }),
    );
    expect(fields.map((field) => field.preview)).toEqual([
      "(5000) [0, 1, 2, 3, …]",
      '{name: "Ann", tags: {1: true}}',
    ]);
    for (const from of [4000, 10, 4998])
      expect(fields[0].children(from, 2).map((child) => child.preview)).toEqual([`${from}`, `${from + 1}`]);
  });
});

test("damaged bytes give a value or our own error", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(anyValue, edits, fc.nat(3), (value, changes, cut) => {
    const whole = payloadOf({ value, box: declare("Box", ["size"])({ size: /a/ }) });
    const bytes = whole.slice(0, whole.length - (cut === 3 ? changes[0][1] % whole.length : 0));
    for (const [position, byte] of changes) bytes[position % bytes.length] = byte;
    for (const read of [() => unfold(describePayload(bytes).fields), () => deserializeDelegate(bytes)])
      expect([undefined, "payload-damaged"]).toContain(problemOf(read)?.code);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
