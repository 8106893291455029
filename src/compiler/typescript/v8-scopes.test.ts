import { Session } from "node:inspector/promises";
import { afterAll, expect, it } from "vitest";
import { delegateParts } from "../../assembly/reflection.ts";
import type { Scope } from "../closures/scope-tree.ts";
import { planClosures } from "../closures/planner.ts";
import { analyze } from "./analysis.ts";
import { loaderOf, originalMain, Recorder } from "./fixtures/both-ways.ts";
import { generateProgram } from "./fixtures/generate-program.ts";

const session = new Session();
session.connect();
afterAll(() => session.disconnect());

const propertiesOf = (objectId) => session.post("Runtime.getProperties", { objectId, ownProperties: true });

/** V8's contexts around `f`, innermost first, each as its variables' names. */
async function contextsOf(f: Function): Promise<string[]> {
  Reflect.set(globalThis, "inspected", f);
  const { result } = await session.post("Runtime.evaluate", { expression: "inspected" });
  const { internalProperties } = await propertiesOf(result.objectId);
  const list = internalProperties!.find(({ name }) => name === "[[Scopes]]")!.value!;
  const contexts: string[] = [];
  for (const { value } of (await propertiesOf(list.objectId)).result) {
    if (!value?.objectId || /^(Global|Script)/.test(value.description!)) continue;
    const names = (await propertiesOf(value.objectId)).result.map(({ name }) => name);
    // A declared function is code, and `console` is the test's own parameter.
    contexts.push(
      names
        .filter((name) => !/^(f\d+|console)$/.test(name))
        .sort()
        .join(" "),
    );
  }
  return contexts.filter((names) => names !== "");
}

it("captures the variables that V8 keeps, scope by scope", async () => {
  let compared = 0;
  for (let seed = 1000; seed < 1040; seed++) {
    const source = generateProgram(seed, { plain: true });
    const [original, converted] = [new Recorder(), new Recorder()];
    await Promise.allSettled([originalMain(source, original)(), loaderOf(source, "debug")(converted).main()]);
    const plan = planClosures(analyze(source).model.tree, { build: "debug" });
    const ids = converted.kept.map((f) => delegateParts(f)!.method.id);

    for (const { id, source: made } of plan.functions.values()) {
      if (!ids.includes(id)) continue;
      const closures: string[] = [];
      for (let scope: Scope<unknown> | null = made.declaredIn; scope; scope = scope.parent) {
        const variables = plan.closures.get(scope as never)?.fields.filter(({ kind }) => kind === "variable");
        if (variables)
          closures.push(
            variables
              .map(({ name }) => name)
              .sort()
              .join(" "),
          );
      }
      expect(closures, `seed ${seed}, ${id}`).toEqual(await contextsOf(original.kept[ids.indexOf(id)]));
      compared += closures.length;
    }
  }
  expect(compared).toBeGreaterThan(300);
});
