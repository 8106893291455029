/** Microsoft.Spark's methods that the playground lacks, by class. */
const MISSING_METHODS: Readonly<Record<string, string>> = {
  DataFrame: `checkpoint colRegex createGlobalTempView createOrReplaceGlobalTempView dTypes exceptAll hint
    intersectAll localCheckpoint randomSplit repartitionByRange stat tail toJson toLocalIterator
    transform withWatermark write writeStream writeTo`,
  Column: "dropFields withField",
  DataFrameReader: "jdbc orc",
  DataFrameNaFunctions: "replace",
  SparkSession: "catalog newSession readStream streams version",
  SparkContext: "addFile parallelize setCheckpointDir textFile",
};

export function missingMethodsOf(className: string): string[] {
  return Object.hasOwn(MISSING_METHODS, className) ? MISSING_METHODS[className].split(/\s+/) : [];
}
