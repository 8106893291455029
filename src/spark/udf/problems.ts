import { defineProblems } from "../../core/problem.ts";

export const udfProblems = defineProblems({
  "udf-not-own-function": {
    message: "A UDF must be a function written in this snippet, because executors find its code by name.",
    remedy: "Wrap it in a lambda, such as x => f(x).",
  },
  "udf-arity": {
    message: "{udf} has {count} parameters, and this kind of UDF takes {least} to {most}.",
    remedy: "Pass several values as one struct column.",
  },
  "udf-return-untyped": {
    message:
      "{udf} returns {type}, which does not say what it holds. Spark must know a column's type before the job runs.",
    remedy: "Return a type that names its elements, such as {example}.",
  },
  "udf-return-unsupported": {
    message: "{udf} returns {type}, and Spark has no column type for that.",
    remedy:
      "Return text, a number, a boolean, a date, or an array or map of these. For a row, also pass its schema.",
  },
  "udf-return-nullable": {
    message: "{udf} returns {type}, and .NET for Apache Spark has no column type for a nullable value type.",
    remedy: "Return the plain type, and put the nulls back with When. Or return a string, which can be null.",
  },
  "udf-return-set": {
    severity: "warning",
    message: "{udf} returns {type}. Spark does not take a set for an array, and stores null in its place.",
    remedy: "Return an array or a list, with ToArray() or ToList().",
  },
  "udf-return-array": {
    severity: "warning",
    message:
      "{udf} returns {type}. On the way to Spark, an array of long keeps only the lowest 32 bits of each value, and an array of decimal throws.",
    remedy: "Return a list, with ToList().",
  },
  "udf-arrow-error-hidden": {
    severity: "note",
    message:
      "When a vector or grouped UDF throws, Spark reports only that it cannot read the result: “capacity < 0”.",
    remedy: "On a cluster, look for the UDF's own exception in the executor's log.",
  },
  "row-untyped-null": {
    message: ".NET for Apache Spark cannot build a Row with a column that holds only null and has no type.",
    remedy: 'Give the column a type, as in Lit(null).Cast("string").',
  },
  "udf-threw": {
    message: "{udf} threw {error} in partition {partition}, on the input {input}.",
    remedy: "Handle this input inside the UDF, or filter it out first.",
  },
  "udf-threw-on-null": {
    message:
      "{udf} threw {error} in partition {partition}, on the input {input}. Spark passes nulls to UDFs.",
    remedy: "Test for null inside the UDF, or fill or filter the nulls first.",
  },
  "udf-null-argument": {
    message:
      "{udf} got the input {input} in partition {partition}, but its {type} parameter cannot hold null.",
    remedy: "Declare the parameter as {nullable} and handle null, or fill or filter the nulls first.",
  },
  "udf-argument-type": {
    message:
      "{udf} got the input {input} in partition {partition}: a value of type {column} cannot be passed as {type}.",
    remedy: "Change the parameter's type, or cast the column.",
  },
  "udf-long-as-int": {
    message:
      "{udf} got the input {input} in partition {partition}. A long that fits in 32 bits reaches the worker as an int, which cannot be unboxed as {type}.",
    remedy:
      "Declare the parameter as int, or as object and call Convert.ToInt64, or cast the column to double.",
  },
  "udf-result-type": {
    message:
      "For the input {input} in partition {partition}, {udf} returned {value}, which is not of type {type}.",
    remedy: "Return the declared type on every path, or declare another one.",
  },
  "udf-result-length": {
    message: "{udf} returned {actual} values for {expected} rows in partition {partition}.",
    remedy: "Return exactly one value for each row.",
  },
  "udf-legacy-collections": {
    message: "Before version 1.0, .NET for Apache Spark could not convert values of type {column}.",
    remedy: "Choose a later runtime. On this one, a UDF can take such a column only as {untyped}.",
  },
  "broadcast-null": {
    message: "This runtime cannot broadcast null.",
    remedy: "Broadcast an empty value instead, such as an empty string or list.",
  },
  "broadcast-on-driver": {
    message: "A broadcast's value can be read only on executors.",
    remedy: "On the driver, use the variable that you broadcast.",
  },
  "broadcast-destroyed": {
    message: "{user} uses broadcast {id}, which has been destroyed.",
    remedy: "Destroy it after its last use, or unpersist it instead.",
  },
  "broadcast-destroyed-stowaway": {
    message:
      "{user} never reads {variable}, but ships it as a stowaway, and broadcast {id} has been destroyed.",
    remedy: "Give the UDF its own scope, holding only the variables that it reads.",
  },
});
