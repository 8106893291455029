export { nonSerialized, serializable } from "./attributes.ts";
export { Broadcast } from "./broadcast.ts";
export type { GroupedFunction } from "./grouped.ts";
export { RecordBatch } from "./record-batch.ts";
export { UdfRegistration } from "./registration.ts";
export { type ColumnValues, udf, type UserDefinedFunction, vectorUdf } from "./udf.ts";
export { Vector } from "./vector.ts";
