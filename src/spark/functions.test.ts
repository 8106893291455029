import { beforeEach, expect, test } from "vitest";
import { API_FUNCTIONS } from "../engine/functions/api.ts";
import { simpleString } from "../engine/types/data-types.ts";
import { rowsOf, startLocalDriver } from "./fixtures/local-driver.ts";
import * as f from "./index.ts";

const { spark, col, lit } = f;

beforeEach(() => void startLocalDriver());

// Results are those of the examples in Spark 3.5's function descriptions, as `show` prints them.
// Names and types are those of its sql-expression-schema.md.
test.each([
  ["1 + 2", "3", "(1 + 2)", "int"],
  ["2 % 1.8", "0.2", "(2 % 1.8)", "decimal(2,1)"],
  ["3 / 2", "1.5", "(3 / 2)", "double"],
  ["3 div 2", "1", "(3 div 2)", "bigint"],
  ["pmod(-10, 3)", "2", "pmod(-10, 3)", "int"],
  ["negative(1)", "-1", "negative(1)", "int"],
  ["abs(-1)", "1", "abs(-1)", "int"],
  ["round(2.5, 0)", "3", "round(2.5, 0)", "decimal(2,0)"],
  ["bround(2.5, 0)", "2", "bround(2.5, 0)", "decimal(2,0)"],
  ["floor(-0.1)", "-1", "FLOOR(-0.1)", "decimal(1,0)"],
  ["ceil(5)", "5", "CEIL(5)", "bigint"],
  ["sqrt(4)", "2.0", "SQRT(4)", "double"],
  ["pow(2, 3)", "8.0", "pow(2, 3)", "double"],
  ["log(10, 100)", "2.0", "LOG(10, 100)", "double"],
  ["2 <=> 2", "true", "(2 <=> 2)", "boolean"],
  ["1 = '1'", "true", "(1 = 1)", "boolean"],
  ["true = NULL", "NULL", "(true = NULL)", "boolean"],
  ["false and NULL", "false", "(false AND NULL)", "boolean"],
  ["true or NULL", "true", "(true OR NULL)", "boolean"],
  ["1 in(2, 3, 4)", "false", "(1 IN (2, 3, 4))", "boolean"],
  ["isnull(1)", "false", "(1 IS NULL)", "boolean"],
  ["coalesce(NULL, 1, NULL)", "1", "coalesce(NULL, 1, NULL)", "int"],
  ["if(1 < 2, 'a', 'b')", "a", "(IF((1 < 2), a, b))", "string"],
  ["nullif(2, 2)", "NULL", "nullif(2, 2)", "int"],
  ["greatest(10, 9, 2, 4, 3)", "10", "greatest(10, 9, 2, 4, 3)", "int"],
  ["cast('10' as int)", "10", "CAST(10 AS INT)", "int"],
  ["upper('SparkSql')", "SPARKSQL", "upper(SparkSql)", "string"],
  ["lower('SparkSql')", "sparksql", "lower(SparkSql)", "string"],
  ["initcap('sPark sql')", "Spark Sql", "initcap(sPark sql)", "string"],
  ["length('Spark SQL ')", "10", "length(Spark SQL )", "int"],
  ["trim(BOTH 'SL' FROM 'SSparkSQLS')", "parkSQ", "TRIM(BOTH SL FROM SSparkSQLS)", "string"],
  ["lpad('hi', 5, '??')", "???hi", "lpad(hi, 5, ??)", "string"],
  ["concat('Spark', 'SQL')", "SparkSQL", "concat(Spark, SQL)", "string"],
  ["concat_ws(' ', 'Spark', 'SQL')", "Spark SQL", "concat_ws( , Spark, SQL)", "string"],
  ["substring('Spark SQL', -3)", "SQL", "substring(Spark SQL, -3, 2147483647)", "string"],
  ["substr('Spark SQL' FROM 5 FOR 1)", "k", "substring(Spark SQL, 5, 1)", "string"],
  ["POSITION('bar' IN 'foobarbar')", "4", "locate(bar, foobarbar, 1)", "int"],
  ["translate('AaBbCc', 'abc', '123')", "A1B2C3", "translate(AaBbCc, abc, 123)", "string"],
  ["format_number(12332.123456, 4)", "12,332.1235", "format_number(12332.123456, 4)", "string"],
  [
    "split('oneAtwoBthreeC', '[ABC]')",
    "[one, two, three, ]",
    "split(oneAtwoBthreeC, [ABC], -1)",
    "array<string>",
  ],
  [
    "split('oneAtwoBthreeC', '[ABC]', 2)",
    "[one, twoBthreeC]",
    "split(oneAtwoBthreeC, [ABC], 2)",
    "array<string>",
  ],
  [
    String.raw`regexp_replace('100-200', '(\\d+)', 'num')`,
    "num-num",
    String.raw`regexp_replace(100-200, (\d+), num, 1)`,
    "string",
  ],
  [
    String.raw`regexp_extract('100-200', '(\\d+)-(\\d+)', 1)`,
    "100",
    String.raw`regexp_extract(100-200, (\d+)-(\d+), 1)`,
    "string",
  ],
  ["like('Spark', '_park')", "true", "Spark LIKE _park", "boolean"],
  ["to_date('2016-12-31', 'yyyy-MM-dd')", "2016-12-31", "to_date(2016-12-31, yyyy-MM-dd)", "date"],
  ["year('2016-07-30')", "2016", "year(2016-07-30)", "int"],
  ["month('2016-07-30')", "7", "month(2016-07-30)", "int"],
  ["weekofyear('2008-02-20')", "8", "weekofyear(2008-02-20)", "int"],
  ["date_add('2016-07-30', 1)", "2016-07-31", "date_add(2016-07-30, 1)", "date"],
  ["datediff('2009-07-30', '2009-07-31')", "-1", "datediff(2009-07-30, 2009-07-31)", "int"],
  ["add_months('2016-08-31', 1)", "2016-09-30", "add_months(2016-08-31, 1)", "date"],
  ["trunc('2019-08-04', 'week')", "2019-07-29", "trunc(2019-08-04, week)", "date"],
  ["array(1, 2, 3)", "[1, 2, 3]", "array(1, 2, 3)", "array<int>"],
  ["size(map('a', 1, 'b', 2))", "2", "size(map(a, 1, b, 2))", "int"],
  ["slice(array(1, 2, 3, 4), -2, 2)", "[3, 4]", "slice(array(1, 2, 3, 4), -2, 2)", "array<int>"],
  ["sequence(5, 1)", "[5, 4, 3, 2, 1]", "sequence(5, 1)", "array<int>"],
  ["map(1.0, '2', 3.0, '4')", "{1.0 -> 2, 3.0 -> 4}", "map(1.0, 2, 3.0, 4)", "map<decimal(2,1),string>"],
  ["struct(1, 2, 3)", "{1, 2, 3}", "struct(1, 2, 3)", "struct<col1:int,col2:int,col3:int>"],
  ["hash('Spark', array(123), 2)", "-1321691492", "hash(Spark, array(123), 2)", "int"],
  ["rand(0)", "0.7604953758285915", "rand(0)", "double"],
])("%s", async (sql, text, name, type) => {
  const frame = spark.sql(`SELECT ${sql}`);
  expect([await rowsOf(frame), frame.columns(), simpleString(frame.fields[0].type)]).toEqual([
    [text],
    [name],
    type,
  ]);
});

// Where JavaScript's own answer differs from Spark's.
test.each([
  [
    "2147483647 + 1, abs(-2147483648), 9223372036854775807 + 1",
    "-2147483648,-2147483648,-9223372036854775808",
  ],
  ["1 / 0, 1 % 0, 1e0 / 0, -7 % 2", "NULL,NULL,NULL,-1"],
  ["1e7, 9999999e0, 3.14e-8, -0e0, 1e-3", "1.0E7,9999999.0,3.14E-8,-0.0,0.001"],
  [
    "int('1.23'), int('-4.56'), int(''), int('123.a'), int('2147483648'), int(' 1 ')",
    "1,-4,NULL,NULL,NULL,1",
  ],
  [
    "int(2147483648L), double('inf'), boolean('y'), boolean('on'), date('2021-02-29')",
    "-2147483648,Infinity,true,NULL,NULL",
  ],
  [
    "double('nan') = double('nan'), double('nan') > double('inf'), 0e0 = -0e0, double('inf') = double('inf')",
    "true,true,true,true",
  ],
  [
    "round(-2.5e0), round(2.675e0, 2), round(1.005e0, 2), round(-0.04e0, 1), round(125, -1)",
    "-3.0,2.68,1.01,0.0,130",
  ],
  ["floor(1e300), ceil(-1.5e0)", "9223372036854775807,-1"],
  ["length('a😀'), substring('😀bc', 2, 1), substring('abc', 0, 2), trim(' \\ta ')", "2,b,ab,\ta"],
  [
    "concat('a', NULL), concat_ws('-', 'a', NULL, 'b'), size(NULL), regexp_extract('a', '(b)')",
    "NULL,a-b,-1,",
  ],
  [
    "string(-2147483648), string(0L), string(4294967296), concat(10, 'é', -9)",
    "-2147483648,0,4294967296,10é-9",
  ],
  ["nullif(1, 2.1d), pmod(-1, 2.5), format_number(9007199254740993, 0)", "1,1.5,9,007,199,254,740,993"],
  ["hour('10:11:12'), array(1)[1], map(1, 2)[3], array(NULL)", "10,NULL,NULL,[NULL]"],
])("%s", async (sql, row) => {
  expect(await rowsOf(spark.sql(`SELECT ${sql}`))).toEqual([row]);
});

test("the API's functions and operators name their columns as SQL does", () => {
  const [a, s] = [col("a"), col("s")];
  const frame = spark.createDataFrame([[1, "x"]], "a INT, s STRING");
  const named = [
    [a.plus(1), "(a + 1)"],
    [a.notEqual(0), "(NOT (a = 0))"],
    [a.between(2, 4), "((a >= 2) AND (a <= 4))"],
    [a.isIn([1, 2]), "(a IN (1, 2))"],
    [a.cast("string"), "a"],
    [lit(1.23).cast("int"), "CAST(1.23 AS INT)"],
    [col("A"), "A"],
    [f.negate(a), "(- a)"],
    [f.when(a.gt(3), 1).otherwise(0), "CASE WHEN (a > 3) THEN 1 ELSE 0 END"],
    [f.split(s, "x"), "split(s, x, -1)"],
    [f.round("a"), "round(a, 0)"],
    [f.pow("a", 2), "POWER(a, 2)"],
    [f.trim("s", "y"), "TRIM(BOTH y FROM s)"],
    [f.struct("a", "s").getField("s"), "struct(a, s).s"],
    [f.explode(f.array("a")), "col"],
  ] as const;
  expect(frame.select(...named.map(([column]) => column)).columns()).toEqual(named.map(([, name]) => name));
  expect(frame.agg(f.count("*"), f.countDistinct("a"), f.mean("a")).columns()).toEqual([
    "count(1)",
    "count(DISTINCT a)",
    "avg(a)",
  ]);
});

test("the module exports every function of the registry", () => {
  expect(API_FUNCTIONS.filter(({ name }) => typeof Reflect.get(f, name) !== "function")).toEqual([]);
});
