import { DotnetObject } from "../runtime/objects.ts";
import { defineType } from "../runtime/define.ts";

const MOST_PARAMETERS = 16;

for (let count = 0; count <= MOST_PARAMETERS; count++) {
  const suffixes = Array.from({ length: count }, (_, index) => (count === 1 ? "" : index + 1));
  const inputs = suffixes.map((suffix) => `in T${suffix}`);
  const parameters = suffixes.map((suffix) => `T${suffix} arg${suffix}`).join(", ");
  defineType("System", `delegate TResult Func<${[...inputs, "out TResult"].join(", ")}>(${parameters})`);
  defineType("System", `delegate void Action${count > 0 ? `<${inputs.join(", ")}>` : ""}(${parameters})`);
}

defineType("System", "delegate bool Predicate<in T>(T obj)");
defineType("System", "delegate int Comparison<in T>(T x, T y)");
defineType("System", "delegate TOutput Converter<in TInput, out TOutput>(TInput input)");
defineType("System", "delegate void EventHandler(object sender, EventArgs e)");
defineType("System", "delegate void EventHandler<TEventArgs>(object sender, TEventArgs e)");

class EventArgs extends DotnetObject {}

const NO_EVENT_DATA = new EventArgs();

defineType(
  "System",
  "class EventArgs",
  {
    "EventArgs()": { run: () => new EventArgs(), initialize: () => undefined },
    "static readonly EventArgs Empty": () => NO_EVENT_DATA,
  },
  { jsClass: EventArgs, serializable: true, extensible: true },
);
