/** Microsoft.Spark's methods that the playground lacks, by class. */
const MISSING_METHODS: Readonly<Record<string, string>> = {
  DataFrame: `checkpoint colRegex createGlobalTempView createOrReplaceGlobalTempView cube describe dTypes exceptAll hint
    intersectAll localCheckpoint randomSplit repartitionByRange rollup sample stat summary tail toJson toLocalIterator
    transform withWatermark write writeStream writeTo`,
  Column: "dropFields withField",
  RelationalGroupedDataset: "pivot",
  DataFrameReader: "jdbc orc",
  DataFrameNaFunctions: "replace",
  SparkSession: "catalog newSession readStream streams version",
  SparkContext: "addFile parallelize setCheckpointDir textFile",
};

export function missingMethodsOf(className: string): string[] {
  return Object.hasOwn(MISSING_METHODS, className) ? MISSING_METHODS[className].split(/\s+/) : [];
}
