import { unsupported } from "../engine/problems.ts";
import { declareDriverType } from "./udf/library-type.ts";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Microsoft.Spark's methods that the playground lacks, by class. Calling one says so, in place of a TypeError. */
const MISSING_METHODS: Readonly<Record<string, string>> = {
  DataFrame: `checkpoint colRegex createGlobalTempView createOrReplaceGlobalTempView cube describe dTypes exceptAll hint
    intersectAll localCheckpoint randomSplit repartitionByRange rollup sample stat summary tail toJson toLocalIterator
    transform withWatermark write writeStream writeTo`,
  Column: "dropFields withField",
  RelationalGroupedDataset: "pivot",
  DataFrameNaFunctions: "replace",
  SparkSession: "catalog newSession readStream streams",
  SparkContext: "addFile parallelize setCheckpointDir textFile",
};

/** Gives a class its name in .NET, and makes `console.log` print its `toString` rather than its insides. */
export function declareApiClass(apiClass: { readonly prototype: object }, fullName: string): void {
  declareDriverType(apiClass, fullName);
  const className = fullName.slice(fullName.lastIndexOf(".") + 1);
  for (const method of MISSING_METHODS[className]?.split(/\s+/) ?? [])
    Object.defineProperty(apiClass.prototype, method, {
      value(): never {
        throw unsupported(`${className}.${method}`);
      },
    });
  Object.defineProperty(apiClass.prototype, INSPECT, {
    value(this: object): string {
      return Object.is(this.toString, Object.prototype.toString) ? fullName : this.toString();
    },
  });
}
