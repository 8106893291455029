// Generated from src/engine/functions by `npx vitest run src/spark/built-ins -u`.
import type { Column, ColumnOrName, Operand } from "./column.ts";
import { builtIn } from "./functions.ts";

/**  */
export const pmod: (column: ColumnOrName, column2: ColumnOrName | number) => Column = builtIn("pmod");
/**  */
export const negate: (column: ColumnOrName) => Column = builtIn("negate");
/**  */
export const abs: (column: ColumnOrName) => Column = builtIn("abs");
/**  */
export const not: (column: ColumnOrName) => Column = builtIn("not");
/**  */
export const isNull: (column: ColumnOrName) => Column = builtIn("isNull");
/**  */
export const isNaN: (column: ColumnOrName) => Column = builtIn("isNaN");
/**  */
export const coalesce: (...columns: ColumnOrName[]) => Column = builtIn("coalesce");
/**  */
export const naNvl: (column: ColumnOrName, column2: ColumnOrName | number) => Column = builtIn("naNvl");
/**  */
export const greatest: (...columns: ColumnOrName[]) => Column = builtIn("greatest");
/**  */
export const least: (...columns: ColumnOrName[]) => Column = builtIn("least");
/**  */
export const raiseError: (column: ColumnOrName) => Column = builtIn("raiseError");
/**  */
export const round: (column: ColumnOrName, int2?: number | Column) => Column = builtIn("round");
/**  */
export const bround: (column: ColumnOrName, int2?: number | Column) => Column = builtIn("bround");
/**  */
export const floor: (column: ColumnOrName) => Column = builtIn("floor");
/**  */
export const ceil: (column: ColumnOrName) => Column = builtIn("ceil");
/**  */
export const sqrt: (column: ColumnOrName) => Column = builtIn("sqrt");
/**  */
export const cbrt: (column: ColumnOrName) => Column = builtIn("cbrt");
/**  */
export const exp: (column: ColumnOrName) => Column = builtIn("exp");
/**  */
export const sin: (column: ColumnOrName) => Column = builtIn("sin");
/**  */
export const cos: (column: ColumnOrName) => Column = builtIn("cos");
/**  */
export const tan: (column: ColumnOrName) => Column = builtIn("tan");
/**  */
export const asin: (column: ColumnOrName) => Column = builtIn("asin");
/**  */
export const acos: (column: ColumnOrName) => Column = builtIn("acos");
/**  */
export const atan: (column: ColumnOrName) => Column = builtIn("atan");
/**  */
export const degrees: (column: ColumnOrName) => Column = builtIn("degrees");
/**  */
export const radians: (column: ColumnOrName) => Column = builtIn("radians");
/**  */
export const signum: (column: ColumnOrName) => Column = builtIn("signum");
/**  */
export const log: (column: ColumnOrName) => Column = builtIn("log");
/**  */
export const log10: (column: ColumnOrName) => Column = builtIn("log10");
/**  */
export const log2: (column: ColumnOrName) => Column = builtIn("log2");
/**  */
export const log1p: (column: ColumnOrName) => Column = builtIn("log1p");
/**  */
export const pow: (column: ColumnOrName, column2: ColumnOrName | number) => Column = builtIn("pow");
/**  */
export const atan2: (column: ColumnOrName, column2: ColumnOrName | number) => Column = builtIn("atan2");
/**  */
export const hypot: (column: ColumnOrName, column2: ColumnOrName | number) => Column = builtIn("hypot");
/**  */
export const upper: (column: ColumnOrName) => Column = builtIn("upper");
/**  */
export const lower: (column: ColumnOrName) => Column = builtIn("lower");
/**  */
export const initCap: (column: ColumnOrName) => Column = builtIn("initCap");
/**  */
export const length: (column: ColumnOrName) => Column = builtIn("length");
/**  */
export const trim: (column: ColumnOrName, string2?: string | Column) => Column = builtIn("trim");
/**  */
export const ltrim: (column: ColumnOrName, string2?: string | Column) => Column = builtIn("ltrim");
/**  */
export const rtrim: (column: ColumnOrName, string2?: string | Column) => Column = builtIn("rtrim");
/**  */
export const lpad: (column: ColumnOrName, int2: number | Column, string3: string | Column) => Column =
  builtIn("lpad");
/**  */
export const rpad: (column: ColumnOrName, int2: number | Column, string3: string | Column) => Column =
  builtIn("rpad");
/**  */
export const concat: (...columns: ColumnOrName[]) => Column = builtIn("concat");
/**  */
export const concatWs: (string: string | Column, ...columns: ColumnOrName[]) => Column = builtIn("concatWs");
/**  */
export const substring: (column: ColumnOrName, int2: number | Column, int3: number | Column) => Column =
  builtIn("substring");
/**  */
export const substringIndex: (
  column: ColumnOrName,
  string2: string | Column,
  int3: number | Column,
) => Column = builtIn("substringIndex");
/**  */
export const instr: (column: ColumnOrName, string2: string | Column) => Column = builtIn("instr");
/**  */
export const locate: (
  string: string | Column,
  column2: ColumnOrName | number,
  int3?: number | Column,
) => Column = builtIn("locate");
/**  */
export const translate: (column: ColumnOrName, string2: string | Column, string3: string | Column) => Column =
  builtIn("translate");
/**  */
export const repeat: (column: ColumnOrName, int2: number | Column) => Column = builtIn("repeat");
/**  */
export const reverse: (column: ColumnOrName) => Column = builtIn("reverse");
/**  */
export const ascii: (column: ColumnOrName) => Column = builtIn("ascii");
/**  */
export const levenshtein: (column: ColumnOrName, column2: ColumnOrName | number) => Column =
  builtIn("levenshtein");
/**  */
export const formatNumber: (column: ColumnOrName, int2: number | Column) => Column = builtIn("formatNumber");
/**  */
export const split: (column: ColumnOrName, string2: string | Column, int3?: number | Column) => Column =
  builtIn("split");
/**  */
export const regexpReplace: (
  column: ColumnOrName,
  string2: string | Column,
  string3: string | Column,
) => Column = builtIn("regexpReplace");
/**  */
export const regexpExtract: (
  column: ColumnOrName,
  string2: string | Column,
  int3: number | Column,
) => Column = builtIn("regexpExtract");
/**  */
export const toDate: (column: ColumnOrName, string2?: string | Column) => Column = builtIn("toDate");
/**  */
export const toTimestamp: (column: ColumnOrName, string2?: string | Column) => Column =
  builtIn("toTimestamp");
/**  */
export const unixTimestamp: (column: ColumnOrName, string2?: string | Column) => Column =
  builtIn("unixTimestamp");
/**  */
export const fromUnixTime: (column: ColumnOrName, string2?: string | Column) => Column =
  builtIn("fromUnixTime");
/**  */
export const dateFormat: (column: ColumnOrName, string2: string | Column) => Column = builtIn("dateFormat");
/**  */
export const year: (column: ColumnOrName) => Column = builtIn("year");
/**  */
export const quarter: (column: ColumnOrName) => Column = builtIn("quarter");
/**  */
export const month: (column: ColumnOrName) => Column = builtIn("month");
/**  */
export const dayOfMonth: (column: ColumnOrName) => Column = builtIn("dayOfMonth");
/**  */
export const dayOfWeek: (column: ColumnOrName) => Column = builtIn("dayOfWeek");
/**  */
export const dayOfYear: (column: ColumnOrName) => Column = builtIn("dayOfYear");
/**  */
export const weekOfYear: (column: ColumnOrName) => Column = builtIn("weekOfYear");
/**  */
export const hour: (column: ColumnOrName) => Column = builtIn("hour");
/**  */
export const minute: (column: ColumnOrName) => Column = builtIn("minute");
/**  */
export const second: (column: ColumnOrName) => Column = builtIn("second");
/**  */
export const dateAdd: (column: ColumnOrName, int2: number | Column) => Column = builtIn("dateAdd");
/**  */
export const dateSub: (column: ColumnOrName, int2: number | Column) => Column = builtIn("dateSub");
/**  */
export const dateDiff: (column: ColumnOrName, column2: ColumnOrName | number) => Column = builtIn("dateDiff");
/**  */
export const addMonths: (column: ColumnOrName, int2: number | Column) => Column = builtIn("addMonths");
/**  */
export const monthsBetween: (
  column: ColumnOrName,
  column2: ColumnOrName | number,
  boolean3?: boolean,
) => Column = builtIn("monthsBetween");
/**  */
export const lastDay: (column: ColumnOrName) => Column = builtIn("lastDay");
/**  */
export const trunc: (column: ColumnOrName, string2: string | Column) => Column = builtIn("trunc");
/**  */
export const dateTrunc: (string: string | Column, column2: ColumnOrName | number) => Column =
  builtIn("dateTrunc");
/**  */
export const currentDate: () => Column = builtIn("currentDate");
/**  */
export const currentTimestamp: () => Column = builtIn("currentTimestamp");
/**  */
export const array: (...columns: ColumnOrName[]) => Column = builtIn("array");
/**  */
export const size: (column: ColumnOrName) => Column = builtIn("size");
/**  */
export const elementAt: (column: ColumnOrName, value2: Operand) => Column = builtIn("elementAt");
/**  */
export const arrayContains: (column: ColumnOrName, value2: Operand) => Column = builtIn("arrayContains");
/**  */
export const arrayPosition: (column: ColumnOrName, value2: Operand) => Column = builtIn("arrayPosition");
/**  */
export const arrayRemove: (column: ColumnOrName, value2: Operand) => Column = builtIn("arrayRemove");
/**  */
export const arrayDistinct: (column: ColumnOrName) => Column = builtIn("arrayDistinct");
/**  */
export const sortArray: (column: ColumnOrName, boolean2?: boolean) => Column = builtIn("sortArray");
/**  */
export const slice: (column: ColumnOrName, int2: number | Column, int3: number | Column) => Column =
  builtIn("slice");
/**  */
export const arrayMin: (column: ColumnOrName) => Column = builtIn("arrayMin");
/**  */
export const arrayMax: (column: ColumnOrName) => Column = builtIn("arrayMax");
/**  */
export const arrayUnion: (column: ColumnOrName, column2: ColumnOrName | number) => Column =
  builtIn("arrayUnion");
/**  */
export const arrayIntersect: (column: ColumnOrName, column2: ColumnOrName | number) => Column =
  builtIn("arrayIntersect");
/**  */
export const arrayExcept: (column: ColumnOrName, column2: ColumnOrName | number) => Column =
  builtIn("arrayExcept");
/**  */
export const arrayJoin: (
  column: ColumnOrName,
  string2: string | Column,
  string3?: string | Column,
) => Column = builtIn("arrayJoin");
/**  */
export const flatten: (column: ColumnOrName) => Column = builtIn("flatten");
/**  */
export const sequence: (
  column: ColumnOrName,
  column2: ColumnOrName | number,
  column3?: ColumnOrName | number,
) => Column = builtIn("sequence");
/**  */
export const struct: (...columns: ColumnOrName[]) => Column = builtIn("struct");
/**  */
export const map: (...columns: ColumnOrName[]) => Column = builtIn("map");
/**  */
export const mapFromArrays: (column: ColumnOrName, column2: ColumnOrName | number) => Column =
  builtIn("mapFromArrays");
/**  */
export const mapKeys: (column: ColumnOrName) => Column = builtIn("mapKeys");
/**  */
export const mapValues: (column: ColumnOrName) => Column = builtIn("mapValues");
/**  */
export const mapEntries: (column: ColumnOrName) => Column = builtIn("mapEntries");
/**  */
export const sparkPartitionId: () => Column = builtIn("sparkPartitionId");
/**  */
export const monotonicallyIncreasingId: () => Column = builtIn("monotonicallyIncreasingId");
/**  */
export const rand: (int?: number | Column) => Column = builtIn("rand");
/**  */
export const hash: (...columns: ColumnOrName[]) => Column = builtIn("hash");
/**  */
export const explode: (column: ColumnOrName) => Column = builtIn("explode");
/**  */
export const explodeOuter: (column: ColumnOrName) => Column = builtIn("explodeOuter");
/**  */
export const posExplode: (column: ColumnOrName) => Column = builtIn("posExplode");
/**  */
export const posExplodeOuter: (column: ColumnOrName) => Column = builtIn("posExplodeOuter");
/**  */
export const count: (column: ColumnOrName) => Column = builtIn("count");
/**  */
export const countDistinct: (column: ColumnOrName, ...columns: ColumnOrName[]) => Column =
  builtIn("countDistinct");
/**  */
export const sum: (column: ColumnOrName) => Column = builtIn("sum");
/**  */
export const sumDistinct: (column: ColumnOrName) => Column = builtIn("sumDistinct");
/**  */
export const avg: (column: ColumnOrName) => Column = builtIn("avg");
/**  */
export const mean: (column: ColumnOrName) => Column = builtIn("mean");
/**  */
export const min: (column: ColumnOrName) => Column = builtIn("min");
/**  */
export const max: (column: ColumnOrName) => Column = builtIn("max");
/**  */
export const first: (column: ColumnOrName, boolean2?: boolean) => Column = builtIn("first");
/**  */
export const last: (column: ColumnOrName, boolean2?: boolean) => Column = builtIn("last");
/**  */
export const collectList: (column: ColumnOrName) => Column = builtIn("collectList");
/**  */
export const collectSet: (column: ColumnOrName) => Column = builtIn("collectSet");
/**  */
export const stddev: (column: ColumnOrName) => Column = builtIn("stddev");
/**  */
export const stddevSamp: (column: ColumnOrName) => Column = builtIn("stddevSamp");
/**  */
export const stddevPop: (column: ColumnOrName) => Column = builtIn("stddevPop");
/**  */
export const variance: (column: ColumnOrName) => Column = builtIn("variance");
/**  */
export const varSamp: (column: ColumnOrName) => Column = builtIn("varSamp");
/**  */
export const varPop: (column: ColumnOrName) => Column = builtIn("varPop");
/**  */
export const rowNumber: () => Column = builtIn("rowNumber");
/**  */
export const rank: () => Column = builtIn("rank");
/**  */
export const denseRank: () => Column = builtIn("denseRank");
/**  */
export const percentRank: () => Column = builtIn("percentRank");
/**  */
export const cumeDist: () => Column = builtIn("cumeDist");
/**  */
export const ntile: (int: number | Column) => Column = builtIn("ntile");
/**  */
export const lag: (column: ColumnOrName, int2: number | Column, value3?: Operand) => Column = builtIn("lag");
/**  */
export const lead: (column: ColumnOrName, int2: number | Column, value3?: Operand) => Column =
  builtIn("lead");
