import { withSourceNames } from "../../assembly/typescript-runtime/source-names.ts";
import type { Schema } from "../../core/data-type.ts";
import type { NativeError } from "../../core/problem.ts";
import { type Batch, makeColumn } from "../../engine/columns/column-data.ts";
import type { ShippedUdf } from "../../engine/task.ts";
import { simpleString } from "../../engine/types/data-types.ts";
import { ConversionFault, type Convert, type UdfBinding } from "./binding.ts";
import { ANY_SHAPE, cellConverter, columnConverter, rowArgumentReader } from "./from-spark.ts";
import { RecordBatch } from "./record-batch.ts";
import type { UdfSignature, ValueShape } from "./signature.ts";
import { batchWriter, columnWriter, resultWriter } from "./to-spark.ts";

const ANY_COLUMN: ValueShape = { kind: "array", text: "unknown[]", element: ANY_SHAPE };

function parameterShape(udf: ShippedUdf, index: number): ValueShape {
  const { parameters = [], hasRest } = (udf.signature as UdfSignature | null) ?? {};
  if (!hasRest || index < parameters.length - 1) return parameters.at(index)?.shape ?? ANY_SHAPE;
  const rest = parameters.at(-1)!.shape;
  return rest.kind === "array" ? rest.element : ANY_SHAPE;
}

/** The parameter's type says how a group arrives: as an array of rows, an object of columns or a batch. */
function groupConverter(shape: ValueShape, schema: Schema): Convert<Batch> {
  const rowType = { kind: "struct", fields: schema } as const;
  if (shape.kind === "batch") {
    const converters = schema.map(({ type }) => columnConverter(ANY_COLUMN, type));
    return ({ columns }) =>
      new RecordBatch(
        Object.fromEntries(
          schema.map(({ name }, index) => [name, converters[index](columns[index]) as unknown[]]),
        ),
      );
  }
  if (shape.kind !== "object") {
    const convert = columnConverter(shape.kind === "any" ? ANY_COLUMN : shape, rowType);
    return ({ rowCount, columns }) => convert(makeColumn(rowType, rowCount, { children: columns }));
  }
  const parts = shape.fields.map(({ name, shape: column }) => {
    const index = schema.findIndex((field) => field.name === name);
    return { name, index, convert: index < 0 ? null : columnConverter(column, schema[index].type) };
  });
  return ({ columns }) =>
    Object.fromEntries(
      parts.map(({ name, index, convert }) => {
        if (convert) return [name, convert(columns[index])];
        throw new ConversionFault("udf-argument-type", { type: shape.text, column: simpleString(rowType) });
      }),
    );
}

function describeThrown(thrown: unknown): NativeError {
  if (thrown instanceof Error)
    return { type: String(thrown.name), message: String(withSourceNames(thrown).message) };
  const isObject = typeof thrown === "object" && thrown !== null;
  return { type: typeof thrown, message: isObject ? Object.prototype.toString.call(thrown) : String(thrown) };
}

export const typescriptUdfBinding: UdfBinding = {
  argument: (udf, index, type) => rowArgumentReader(parameterShape(udf, index), type),

  chainedArgument(udf, index, { returnType }) {
    const write = resultWriter(returnType);
    const read = cellConverter(parameterShape(udf, index), returnType);
    return (value) => read(write(value));
  },

  result: (udf) => resultWriter(udf.returnType),
  vectorArgument: (udf, index, type) => columnConverter(parameterShape(udf, index), type),
  vectorResult: (udf) => columnWriter(udf.returnType),
  groupArgument: (udf, schema) => groupConverter(parameterShape(udf, 0), schema),
  groupResult: (_udf, schema) => batchWriter(schema),
  describeThrown,
};
