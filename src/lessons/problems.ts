import { defineProblems } from "../core/problem.ts";

export const lessonProblems = defineProblems({
  "lesson-settings": {
    message: "This lesson is checked with the runtime Spark.NET 2.1 and the Debug build.",
    remedy: "Choose them in the toolbar.",
  },
  "lesson-run-failed": {
    message: "The program does not run to its end.",
    remedy: "The output says what stopped it.",
  },
  "lesson-column-missing": {
    message: "No table has a column with these values: {values}",
    remedy: "Compare them with your output. The table must come from a DataFrame.",
  },
  "lesson-column-without-udf": {
    message: "The values {values} are right, but no UDF worked on those rows.",
    remedy: "Keep the UDF, and apply it to a column.",
  },
  "lesson-line-missing": {
    message: "The output lacks this text: {text}",
    remedy: "Keep the code that prints it, and check what it prints.",
  },
  "lesson-stowaway": {
    message: "{udf} still ships {names}, which it never reads.",
    remedy: "Its card in the inspector says what brings that aboard.",
  },
  "lesson-no-stowaway": {
    message: "{name} is not yet a stowaway of any UDF.",
    remedy: "Make one UDF read that variable, and keep both UDFs in the same scope.",
  },
  "lesson-text-ships": {
    message: "The text {text} still goes to the executors.",
    remedy: "Find it among the payload's bytes, and see which field holds it.",
  },
  "lesson-text-stays": {
    message: "No payload holds the text {text}.",
    remedy: "Read it from the variable outside the UDF, rather than writing it inside.",
  },
  "lesson-payload-large": {
    message: "The payload of {udf} has {bytes} bytes, and must have fewer than {limit}.",
    remedy: "Its card in the inspector shows which field is large.",
  },
  "lesson-no-broadcast": {
    message: "No executor received a broadcast.",
    remedy: "Make a broadcast, and read its value inside the UDF.",
  },
  "lesson-udf-rows": {
    message: "Rows sent to UDFs: {rows}. The goal is at most {limit}.",
    remedy: "Filter with a built-in function, which Spark can move in front of the UDF.",
  },
  "lesson-row-udf": {
    message: "{udf} is still called once for each row.",
    remedy: "Make it a vector UDF, which takes and returns a whole column.",
  },
});
