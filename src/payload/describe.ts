import { ProblemError } from "../core/problem.ts";
import { ByteReader, type ContainerHeader } from "./byte-reader.ts";
import { type ContainerTag, isContainerTag, Tag, TargetForm } from "./format.ts";
import { readBinaryLeaf, readLeaf, rebuildBinary } from "./leaf-reader.ts";
import type { PayloadView, ValueView } from "./view.ts";

const PREVIEW_CHARACTERS = 80;
const PREVIEW_ENTRIES = 4;
const PREVIEW_NESTING = 3;
/** Skipping entries is remembered at this interval, so that paging through millions stays quick. */
const CHECKPOINT_ENTRIES = 256;

/** The one field of a boxed .NET number. */
const BOXED_VALUE = "m_value";

type Summary = Pick<ValueView, "type" | "preview" | "childCount" | "children">;

function clip(text: string): string {
  return text.length > PREVIEW_CHARACTERS ? `${text.slice(0, PREVIEW_CHARACTERS - 1)}…` : text;
}

function plain(type: string, preview: string): Summary {
  return { type, preview: clip(preview), childCount: 0, children: () => [] };
}

function describeBinary(input: ByteReader): Summary {
  const leaf = readBinaryLeaf(input);
  const length = leaf.bytes.length / leaf.elementBytes;
  const head = rebuildBinary({ ...leaf, bytes: leaf.bytes.subarray(0, PREVIEW_ENTRIES * leaf.elementBytes) });
  const shown = Array.from(head as ArrayLike<unknown>, String);
  return plain(
    leaf.binaryClass.name,
    `(${length}) [${[...shown, ...(length > shown.length ? ["…"] : [])].join(", ")}]`,
  );
}

function describeLeaf(input: ByteReader, tag: number): Summary {
  if (tag === Tag.binary) return describeBinary(input);
  if (tag === Tag.string) return plain("string", JSON.stringify(input.text(PREVIEW_CHARACTERS * 4)));
  if (tag === Tag.bigint) return plain("bigint", input.text(PREVIEW_CHARACTERS * 2));
  if (tag === Tag.reference) return plain("reference", `↩ @${input.count()}`);
  const value = readLeaf(input, tag);
  if (value instanceof Date) return plain("Date", value.toJSON() ?? "Invalid Date");
  if (tag === Tag.hole) return plain("undefined", "");
  const type = value instanceof RegExp ? "RegExp" : value === null ? "null" : typeof value;
  return plain(type, Object.is(value, -0) ? "-0" : String(value));
}

export function skipItem(input: ByteReader): void {
  const tag = input.byte();
  if (isContainerTag(tag)) input.offset = input.containerHeader().end;
  else if (tag === Tag.string) input.skipText();
  else if (tag === Tag.integer || tag === Tag.reference) input.count();
  else describeLeaf(input, tag);
}

/** `nesting` limits how far previews look inside, which keeps the work for one row bounded. */
function describeEntry(input: ByteReader, tag: ContainerTag, index: number, nesting: number): ValueView {
  const offset = input.offset;
  let [name, declared] = [String(index), ""];
  if (tag === Tag.object) [name, declared] = [input.name(), input.name()];
  else if (tag === Tag.map) name = describeItem(input, 0).preview;
  else if (tag === Tag.delegate) name = "target";
  const summary = describeItem(input, nesting);
  return { ...summary, name, type: declared || summary.type, offset, bytes: input.offset - offset };
}

type Pager = (from: number, count: number, nesting: number) => ValueView[];

function entryPager(input: ByteReader, tag: ContainerTag, header: ContainerHeader, total: number): Pager {
  const checkpoints = [input.offset];
  return (from, count, nesting) => {
    const first = Math.max(0, Math.floor(from));
    const checkpoint = Math.min(Math.floor(first / CHECKPOINT_ENTRIES), checkpoints.length - 1);
    const entries: ValueView[] = [];
    input.offset = checkpoints[checkpoint];
    for (let index = checkpoint * CHECKPOINT_ENTRIES; index < Math.min(total, first + count); index++) {
      if (index % CHECKPOINT_ENTRIES === 0) checkpoints[index / CHECKPOINT_ENTRIES] = input.offset;
      if (index >= first) entries.push(describeEntry(input, tag, index, nesting));
      else {
        if (tag === Tag.object) void [input.name(), input.name()];
        if (tag === Tag.map) skipItem(input);
        skipItem(input);
      }
      if (input.offset > header.end) throw input.damaged();
    }
    return entries;
  };
}

function previewEntries(tag: ContainerTag, entries: readonly ValueView[], total: number): string {
  const isKeyed = tag === Tag.object || tag === Tag.map;
  const parts = entries.map(({ name, preview }) => (isKeyed ? `${name}: ${preview}` : preview));
  if (total > entries.length) parts.push("…");
  const list = isKeyed ? `{${parts.join(", ")}}` : `[${parts.join(", ")}]`;
  return clip(tag !== Tag.object && total > entries.length ? `(${total}) ${list}` : list);
}

const CONTAINER_NAMES: Readonly<Record<number, string>> = {
  [Tag.array]: "Array",
  [Tag.set]: "Set",
  [Tag.map]: "Map",
};

function describeContainer(input: ByteReader, tag: ContainerTag, nesting: number): Summary {
  const header = input.containerHeader();
  const childCount = tag === Tag.map ? Math.floor(header.count / 2) : header.count;
  const page = entryPager(input, tag, header, childCount);
  const sample = nesting > 0 ? page(0, PREVIEW_ENTRIES, nesting - 1) : [];
  input.offset = header.end;
  const type = header.type || (CONTAINER_NAMES[tag] ?? "object");
  const isWrapper = sample.length === 1 && (tag === Tag.surrogate || sample[0].name === BOXED_VALUE);
  if (isWrapper) return { ...sample[0], type };
  return {
    type: tag === Tag.delegate ? "function" : type,
    preview: tag === Tag.delegate ? clip(header.type) : previewEntries(tag, sample, childCount),
    childCount,
    children(from, count) {
      try {
        return page(from, count, PREVIEW_NESTING);
      } catch (error) {
        // This runs while the page renders, so damage deep inside shows as an empty branch.
        if (error instanceof ProblemError) return [];
        throw error;
      }
    },
  };
}

function describeItem(input: ByteReader, nesting: number): Summary {
  const tag = input.byte();
  return isContainerTag(tag) ? describeContainer(input, tag, nesting) : describeLeaf(input, tag);
}

/** Reads a payload without its assembly. Bad bytes give a `payload-damaged` problem. */
export function describePayload(bytes: Uint8Array): PayloadView {
  const input = new ByteReader(bytes);
  const { methodId, method, form, type, fieldCount } = input.payloadHeader();
  const headerBytes = input.offset;
  const fields: ValueView[] = [];
  while (fields.length < fieldCount)
    fields.push(describeEntry(input, Tag.object, fields.length, PREVIEW_NESTING));
  input.expectOffset();
  return {
    methodId,
    method,
    target: form === TargetForm.none ? null : type,
    bytes: bytes.length,
    headerBytes,
    fields,
  };
}
