import {
  parquetMetadata,
  parquetSchema,
  type ColumnMetaData,
  type Compressors,
  type RowGroup,
  type SchemaTree,
} from "hyparquet";
import { decompressGzip, decompressLz4, decompressLz4Raw, decompressZstd } from "hyparquet-compressors";
import { assembleNested } from "hyparquet/src/assemble.js";
import { parquetHeader, readColumn } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import type { DataFile } from "../../../core/data-file.ts";
import { LIMITS } from "../../../core/limits.ts";
import { fromCells } from "../../columns/cells.ts";
import { fileProblems, fileTooLarge } from "../problems.ts";
import type { FileTable } from "../reading.ts";
import { cellOf, parquetShape } from "./parquet-types.ts";

/** hyparquet has Snappy built in. Brotli is left out for its size; Spark needs an extra library for it too. */
const COMPRESSORS: Compressors = {
  GZIP: decompressGzip,
  ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};
const PARSERS = { ...DEFAULT_PARSERS, timestampFromNanoseconds: (nanos: bigint) => nanos };
/** Pages can claim any number of values in a few bytes, so each counts against the limit as this many. */
const BYTES_PER_VALUE = 4;

/**
 * The tree without annotations and with positions for names. hyparquet then returns physical values and
 * plain groups, where it would round decimals, cut timestamps to milliseconds and turn maps into objects.
 */
function bareTree(node: SchemaTree, path: string[] = []): SchemaTree {
  const { type, type_length, repetition_type } = node.element;
  const element = { name: path.at(-1) ?? "", type, type_length, repetition_type };
  const children = node.children.map((child, index) => bareTree(child, [...path, String(index)]));
  return { count: node.count, element, path, children };
}

function chunkOf({ bytes }: DataFile, column: ColumnMetaData): DataView {
  const start = Number(column.dictionary_page_offset || column.data_page_offset);
  const chunk = bytes.subarray(start, start + Number(column.total_compressed_size));
  return new DataView(new Uint8Array(chunk).buffer);
}

/** Walks the page headers, so that sizes are checked before anything is unpacked. */
function unpackedBytes(view: DataView, column: ColumnMetaData): number {
  let [bytes, values] = [0, 0];
  for (const reader = { view, offset: 0 }; reader.offset < view.byteLength - 1;) {
    const page = parquetHeader(reader);
    const count = (page.data_page_header ?? page.data_page_header_v2)?.num_values ?? 0;
    const sizes = [page.compressed_page_size, page.uncompressed_page_size, count];
    if (!sizes.every((size) => size >= 0) || (page.dictionary_page_header?.num_values ?? 0) > 8 * sizes[1])
      throw new RangeError("Impossible page size");
    reader.offset += page.compressed_page_size;
    values += count;
    bytes += Math.max(page.uncompressed_page_size, count * BYTES_PER_VALUE);
  }
  if (values !== Number(column.num_values)) throw new RangeError("Pages and footer disagree");
  return bytes;
}

function leafPaths(node: SchemaTree, above: SchemaTree[] = []): SchemaTree[][] {
  const path = [...above, node];
  return node.children.length === 0 ? [path] : node.children.flatMap((child) => leafPaths(child, path));
}

/** The values of the top-level columns at `indexes`, in one row group. */
function readGroup(
  file: DataFile,
  group: RowGroup,
  tree: SchemaTree,
  indexes: number[],
  spend: (bytes: number) => void,
): unknown[][] {
  const rowCount = Number(group.num_rows);
  const values = new Map<string, unknown[]>();
  leafPaths(tree).forEach((schemaPath, leaf) => {
    const { element, path } = schemaPath.at(-1)!;
    if (!indexes.includes(Number(path[0]))) return;
    const column = group.columns[leaf].meta_data!;
    if (!["UNCOMPRESSED", "SNAPPY", ...Object.keys(COMPRESSORS)].includes(column.codec))
      throw fileProblems.error("file-format-unknown", {
        format: `Parquet (${column.codec})`,
        formats: "Parquet (SNAPPY, GZIP, ZSTD, LZ4)",
      });
    if (column.type !== element.type) throw new RangeError("Column and schema disagree");
    const view = chunkOf(file, column);
    spend(unpackedBytes(view, column));
    const decoder = {
      ...column,
      pathInSchema: path,
      element,
      schemaPath,
      parsers: PARSERS,
      compressors: COMPRESSORS,
      utf8: false,
    };
    const rows = { groupStart: 0, groupRows: rowCount, selectStart: 0, selectEnd: rowCount };
    const pages = rowCount === 0 ? [] : readColumn({ view, offset: 0 }, rows, decoder).data;
    values.set(
      path.join("."),
      pages.flatMap((page) => Array.from<unknown>(page)),
    );
  });
  return indexes.map((index) => {
    assembleNested(values, tree.children[index], PARSERS);
    const column = values.get(String(index));
    if (column?.length !== rowCount) throw new RangeError("Column and row group disagree");
    return column;
  });
}

/** Uses hyparquet below its asynchronous surface, since `spark.read()` returns at once. */
export function readParquet(file: DataFile, wanted: (column: string) => boolean): FileTable {
  const metadata = parquetMetadata(new Uint8Array(file.bytes).buffer, { geoparquet: false });
  const root = parquetSchema(metadata);
  const tree = bareTree(root);
  const indexes = root.children.flatMap(({ element }, index) => (wanted(element.name) ? [index] : []));
  const shapes = indexes.map((index) => parquetShape(root.children[index]));
  let spent = 0;
  const spend = (bytes: number): void => {
    if (!((spent += bytes) <= LIMITS.fileBytes)) throw fileTooLarge(file.name);
  };
  const batches = metadata.row_groups.map((group) => {
    const rowCount = Number(group.num_rows);
    if (!(rowCount >= 0)) throw new RangeError("Impossible row count");
    spend(rowCount);
    const columns = readGroup(file, group, tree, indexes, spend).map((values, position) =>
      fromCells(
        shapes[position].type,
        values.map((value) => cellOf(shapes[position], value)),
      ),
    );
    return { rowCount, columns };
  });
  const schema = shapes.map(({ type }, position) => ({
    name: root.children[indexes[position]].element.name,
    type,
    nullable: true,
  }));
  return { schema, batches };
}
