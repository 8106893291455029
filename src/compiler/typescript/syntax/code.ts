import ts from "typescript";

/** Text under construction. A part with a `node` remembers the source that it stands for. */
export type Code = string | readonly Code[] | { readonly node: ts.Node; readonly code: Code };

export function code(texts: TemplateStringsArray, ...parts: readonly (Code | number)[]): Code {
  return texts.flatMap((text, index) => {
    const part = parts[index] ?? [];
    return [text, typeof part === "number" ? String(part) : part];
  });
}

export function joined(parts: readonly Code[], separator = ", "): Code {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

export interface Rendered {
  readonly text: string;
  /** In the order of their starts, outer before inner. */
  readonly spans: readonly { readonly start: number; readonly end: number; readonly node: ts.Node }[];
}

export function render(root: Code): Rendered {
  let text = "";
  const spans: { start: number; end: number; node: ts.Node }[] = [];
  const pending: (Code | (() => void))[] = [root];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === "string") text += part;
    else if (typeof part === "function") part();
    else if ("node" in part) {
      const span = { start: text.length, end: text.length, node: part.node };
      spans.push(span);
      pending.push(() => (span.end = text.length), part.code);
    } else for (let index = part.length - 1; index >= 0; index--) pending.push(part[index]);
  }
  return { text, spans };
}

export interface CopyOptions {
  /** A stretch to leave out, with the children in it. */
  readonly omitted?: ts.TextRange;
  /** Rewrites the text between children. */
  readonly between?: (text: string) => string;
}

/** The source of `node` with each child replaced by what `rewrite` makes of it. */
export function copyOf(
  node: ts.Node,
  rewrite: (child: ts.Node) => Code,
  { omitted, between }: CopyOptions = {},
): Code {
  const { text } = node.getSourceFile();
  const parts: Code[] = [];
  let position = node.getStart();
  const copyUpTo = (end: number): void => {
    const skips = omitted && position <= omitted.pos && omitted.end <= end;
    const copied = skips
      ? text.slice(position, omitted.pos) + text.slice(omitted.end, end)
      : text.slice(position, end);
    parts.push(between && !ts.isToken(node) ? between(copied) : copied);
  };
  ts.forEachChild(node, (child) => {
    if (omitted && omitted.pos <= child.pos && child.end <= omitted.end) return;
    copyUpTo(child.getStart());
    parts.push(rewrite(child));
    position = child.end;
  });
  copyUpTo(node.end);
  return parts;
}
