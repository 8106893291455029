import { ChevronRight } from "lucide-react";
import { useState, type ComponentProps, type CSSProperties, type ReactElement, type ReactNode } from "react";
import { useFormat } from "../i18n/format.ts";
import { useStrings } from "../i18n/translate.tsx";
import { strings } from "./strings.ts";

interface TreeRowProps extends Omit<ComponentProps<"tr">, "children"> {
  readonly depth: number;
  readonly name: string;
  readonly type?: string;
  readonly preview?: string;
  readonly note?: ReactNode;
  /** Undefined when the table has no sizes, and null when only this row has none. */
  readonly bytes: number | null | undefined;
  readonly verdict?: ReactNode;
  readonly startsOpen?: boolean;
  /** Called only while the row is open. */
  readonly unfold?: () => ReactNode;
}

/** Deeper rows stay at this indent, so that a long chain keeps room for its text. */
const DEEPEST_INDENT = 8;

export function TreeRow({
  depth,
  name,
  type,
  preview,
  note,
  bytes,
  verdict,
  startsOpen = false,
  unfold,
  ...rest
}: TreeRowProps): ReactElement {
  const t = useStrings(strings);
  const format = useFormat();
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <>
      <tr {...rest}>
        <th scope="row" colSpan={verdict ? 1 : 2}>
          <div
            className="tree-cell"
            style={{ "--indent": `${Math.min(depth, DEEPEST_INDENT) * 14}px` } as CSSProperties}
          >
            {unfold && (
              <button
                type="button"
                className="tree-toggle"
                aria-expanded={isOpen}
                aria-label={t("toggleValue", { name })}
                onClick={() => setOpen(!isOpen)}
              >
                <ChevronRight aria-hidden />
              </button>
            )}
            <p className="tree-name">
              <code>{name}</code> {type && <code className="muted">{type}</code>}
            </p>
            {preview && (
              <code className="tree-value" title={preview}>
                {preview}
              </code>
            )}
            {note && <p className="tree-note">{note}</p>}
          </div>
        </th>
        {verdict && <td>{verdict}</td>}
        {bytes !== undefined && <td className="tree-bytes">{bytes !== null && format.number(bytes)}</td>}
      </tr>
      {isOpen && unfold?.()}
    </>
  );
}
