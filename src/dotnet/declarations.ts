// Each module declares its types as it loads.
import "./runtime/primitives.ts";
import "./system/object.ts";
import "./system/exceptions.ts";
import "./system/delegates.ts";
import "./system/tuples.ts";
import "./system/console.ts";
import "./numbers/members.ts";
import "./text/char.ts";
import "./text/string.ts";
import "./text/string-search.ts";
import "./text/string-split.ts";
import "./text/string-builder.ts";
import "./collections/interfaces.ts";
import "./collections/comparers.ts";
import "./collections/key-value-pair.ts";
import "./collections/array.ts";
import "./collections/list.ts";
import "./collections/dictionary.ts";
import "./collections/sets.ts";
import "./collections/queue-and-stack.ts";
import "./collections/untyped.ts";
import "./linq/streaming.ts";
import "./linq/elements.ts";
import "./linq/statistics.ts";
import "./linq/ordering.ts";
import "./linq/grouping.ts";
import { allDefinitions, type TypeDefinition } from "./runtime/define.ts";

/** Every type that a C# snippet can use. */
export const libraryTypes: readonly TypeDefinition[] = allDefinitions();
