import type { AtomicKind, Schema } from "../../core/data-type.ts";
import { castToText } from "../../engine/types/format-cell.ts";
import { SparkSession } from "../../spark/session.ts";
import { frameOfCells } from "../../spark/sources.ts";
import { BROADCAST_FIELDS, Broadcast, createBroadcast } from "../../spark/udf/broadcast.ts";
import { box, unbox } from "../runtime/casts.ts";
import { type Members, typeNamed } from "../runtime/define.ts";
import { notNull } from "../runtime/exception.ts";
import { type RuntimeType, tag } from "../runtime/runtime-type.ts";
import { type Enumerable, iterate } from "../runtime/sequences.ts";
import { defineException } from "../system/exceptions.ts";
import type { StructType } from "./data-types.ts";
import { defineSparkType, SQL } from "./define.ts";
import { callMethod, forwarded } from "./forward.ts";
import { defineHandleType, documented, Handle, innerOf, toDotnet } from "./handles.ts";
import { rowCells } from "./jvm-values.ts";
import type { RowValues } from "./rows.ts";

defineException("Microsoft.Spark.JvmException", "Exception", undefined, {});

class SessionHandle extends Handle {
  dispose(): void {
    (this.inner as SparkSession).stop();
  }
}

function createDataFrame(rows: Iterable<readonly unknown[]>, schema: Schema): unknown {
  return toDotnet(
    "DataFrame",
    frameOfCells(
      schema,
      Array.from(rows, (values) => rowCells(values, schema)),
    ),
  );
}

const session = defineHandleType(
  SQL,
  "sealed class SparkSession : IDisposable",
  "The driver's entry to Spark.",
  SessionHandle,
);

session.addMembers({
  ...forwarded([["Starts to configure the session.", "static Builder Builder()"]], () =>
    SparkSession.builder(),
  ),
  ...documented("The running session.", {
    "static SparkSession Active()": () => toDotnet("SparkSession", SparkSession.builder().getOrCreate()),
  }),
  ...documented("Makes broadcasts.", {
    "SparkContext SparkContext { get; }": (self: Handle<SparkSession>) =>
      toDotnet("SparkContext", innerOf(self).sparkContext),
  }),
  ...documented("Makes a DataFrame of rows. Each value must have its column's exact type.", {
    "DataFrame CreateDataFrame(IEnumerable<GenericRow> data, StructType schema)": (
      _self: Handle,
      data: Enumerable<RowValues | null>,
      schema: StructType | null,
    ) =>
      createDataFrame(
        Array.from(iterate(data), (row) => notNull(row).values),
        notNull(schema).schema,
      ),
  }),
  ...forwarded([["Ends the session.", "void Stop()", "void Dispose()"]], (_name, args) =>
    callMethod("Stop", args),
  ),
  ...forwarded([
    ["Reads files.", "DataFrameReader Read()"],
    [
      "A long column named `id`, which stops before `end`.",
      "DataFrame Range(long end)",
      "DataFrame Range(long start, long end)",
      "DataFrame Range(long start, long end, long step)",
      "DataFrame Range(long start, long end, long step, int numPartitions)",
    ],
    ["Plans a SELECT over temporary views.", "DataFrame Sql(string sqlText)"],
    ["The temporary view of this name.", "DataFrame Table(string tableName)"],
    ["Names UDFs for SQL.", "UdfRegistration Udf()"],
    ["The session's settings.", "RuntimeConfig Conf()"],
  ]),
});

const SINGLE_COLUMNS: Readonly<Record<string, AtomicKind>> = {
  int: "integer",
  "int?": "integer",
  double: "double",
  "double?": "double",
  bool: "boolean",
  "bool?": "boolean",
  string: "string",
  Date: "date",
  Timestamp: "timestamp",
};

for (const [item, kind] of Object.entries(SINGLE_COLUMNS)) {
  function create(_self: Handle, data: Enumerable): unknown {
    const type = typeNamed(item);
    const rows = Array.from(iterate(data), (value) => [box(value, type)]);
    return createDataFrame(rows, [{ name: "_1", type: { kind }, nullable: type.defaultValue() === null }]);
  }
  session.addMembers(
    documented("Makes a DataFrame with one column, `_1`.", {
      [`DataFrame CreateDataFrame(IEnumerable<${item}> data)`]: create,
    }),
  );
}

/** A setting's overloads. The JVM keeps each value as text. */
function setters(head: string, method: string, doc: string): Members {
  const [typeName] = head.split(" ");
  function setDouble(self: Handle, key: string, value: number): unknown {
    return toDotnet(
      typeName,
      callMethod(method, [innerOf(self), key, castToText(value, { kind: "double" })]),
    );
  }
  return {
    ...forwarded([
      [doc, ...["string", "bool", "long"].map((type) => `${head} ${method}(string key, ${type} value)`)],
    ]),
    ...(head !== "void" && documented(doc, { [`${head} ${method}(string key, double value)`]: setDouble })),
  };
}

defineHandleType(SQL, "sealed class Builder", "Configures the session.").addMembers({
  ...setters("Builder", "Config", "Sets one of Spark's settings."),
  ...forwarded([
    ["Names the application.", "Builder AppName(string appName)"],
    ["Has no effect here: the settings choose the number of executors.", "Builder Master(string master)"],
    ["The session, with these settings.", "SparkSession GetOrCreate()"],
  ]),
});

defineHandleType(SQL, "sealed class RuntimeConfig", "The session's settings.").addMembers({
  ...setters("void", "Set", "Changes a setting."),
  ...forwarded([
    ["Reads a setting.", "string Get(string key)", "string Get(string key, string defaultValue)"],
  ]),
});

defineHandleType(SQL, "sealed class DataFrameReader", "Reads files into DataFrames.").addMembers({
  ...setters("DataFrameReader", "Option", "Sets an option such as `header`, `inferSchema` or `sep`."),
  ...documented("Sets several options.", {
    "DataFrameReader Options(Dictionary<string, string> options)": (
      self: Handle,
      options: Enumerable<{ key: string; value: string }>,
    ) => {
      for (const { key, value } of iterate(options)) callMethod("Option", [innerOf(self), key, value]);
      return self;
    },
  }),
  ...forwarded([
    ["Sets the format that `Load` reads.", "DataFrameReader Format(string source)"],
    [
      "Gives the columns, so that they are not inferred.",
      "DataFrameReader Schema(StructType schema)",
      "DataFrameReader Schema(string schemaString)",
    ],
    [
      "Reads files in the format that `Format` set.",
      "DataFrame Load(string path)",
      "DataFrame Load(params string[] paths)",
    ],
    [
      "Reads one JSON record from each line. Whole numbers are `long`.",
      "DataFrame Json(params string[] paths)",
    ],
    [
      "Reads CSV. Without options, the columns are strings named `_c0`, `_c1`…",
      "DataFrame Csv(params string[] paths)",
    ],
    ["Reads each line into a column named `value`.", "DataFrame Text(params string[] paths)"],
    ["Reads Parquet.", "DataFrame Parquet(params string[] paths)"],
    ["The temporary view of this name.", "DataFrame Table(string tableName)"],
  ]),
});

const BROADCAST = defineSparkType(
  "Microsoft.Spark",
  "sealed class Broadcast<T>",
  {
    ...documented("The value. It can be read only inside a UDF.", {
      "T Value()": (self: Broadcast<unknown>, type: RuntimeType) =>
        type.primitive ? unbox(self.value()) : self.value(),
    }),
    ...forwarded([
      [
        "Drops the executors' copies. They are sent again when needed.",
        "void Unpersist()",
        "void Unpersist(bool blocking)",
      ],
      ["Drops the value for good. Every UDF that carries this broadcast then fails.", "void Destroy()"],
    ]),
  },
  {
    jsClass: Broadcast,
    serializable: true,
    fields: () => BROADCAST_FIELDS,
    doc: "A value that goes to each executor once. A UDF that captures it ships only its id.",
  },
);

defineHandleType(
  "Microsoft.Spark",
  "sealed class SparkContext",
  "The driver's connection to the cluster.",
).addMembers({
  ...documented("Serializes `value` now, for each executor to fetch once.", {
    "Broadcast<T> Broadcast<T>(T value)": (_self: Handle, value: unknown, type: RuntimeType) =>
      createBroadcast(box(value, type), tag(new Broadcast(), BROADCAST.of(type))),
  }),
  ...forwarded([["Has no effect here.", "void SetLogLevel(string logLevel)"]]),
});
