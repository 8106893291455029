import { compressionRegistry, CompressionType, DataType, tableFromIPC, type Data } from "apache-arrow";
import { decompressZstd } from "hyparquet-compressors";
import type { DataFile } from "../../../core/data-file.ts";
import { LIMITS } from "../../../core/limits.ts";
import { fromArrowTable } from "../../columns/from-arrow.ts";
import type { FileTable } from "../reading.ts";
import { unpackLz4Frame } from "./lz4-frame.ts";

/** apache-arrow trusts a file's lengths and offsets, and the engine's kernels would too. */
function checkData(data: Data): void {
  const { length, type, values, valueOffsets, children, stride } = data;
  const check = (holds: boolean): void => {
    if (!holds) throw new RangeError("Arrow buffers do not match their lengths");
  };
  check(length >= 0 && length <= LIMITS.fileBytes);
  if (length === 0 || DataType.isNull(type)) return;
  if (data.nullCount > 0) check(data.nullBitmap.length * 8 >= length);
  if (valueOffsets) {
    const available = children[0]?.length ?? values.length;
    check(valueOffsets.length > length && valueOffsets[0] >= 0 && valueOffsets[length] <= available);
    for (let row = 0; row < length; row++) check(valueOffsets[row] <= valueOffsets[row + 1]);
  } else if (children.length > 0) for (const child of children) check(child.length >= length * stride);
  else if (values) check(values.length * (DataType.isBool(type) ? 8 : 1) >= length * stride);
  if (data.dictionary)
    for (let row = 0; row < length; row++)
      check(!data.getValid(row) || (values[row] >= 0 && values[row] < data.dictionary.length));
  for (const part of [...children, ...(data.dictionary?.data ?? [])]) checkData(part);
}

function registerCodec(type: CompressionType, unpack: (bytes: Uint8Array) => Uint8Array): void {
  // Some writers leave an empty buffer without a frame. The copy aligns the result for wider typed arrays.
  compressionRegistry.set(type, { decode: (bytes) => (bytes.length === 0 ? bytes : unpack(bytes)).slice() });
}

/** Reads Arrow's file format (Feather) and its stream format. */
export function readArrow(file: DataFile, wanted: (column: string) => boolean): FileTable {
  registerCodec(CompressionType.LZ4_FRAME, unpackLz4Frame);
  registerCodec(CompressionType.ZSTD, decompressZstd);
  const whole = tableFromIPC(new Uint8Array(file.bytes));
  if (whole.numCols === 0) throw new RangeError("No Arrow schema");
  for (const batch of whole.batches) checkData(batch.data);
  const indexes = whole.schema.fields.flatMap(({ name }, index) => (wanted(name) ? [index] : []));
  return fromArrowTable(indexes.length === whole.numCols ? whole : whole.selectAt(indexes));
}
