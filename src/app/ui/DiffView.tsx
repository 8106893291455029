import { diffLines } from "diff";
import type { ReactElement } from "react";

interface DiffViewProps {
  readonly before: string;
  readonly after: string;
}

export function DiffView({ before, after }: DiffViewProps): ReactElement {
  const changes = diffLines(`${before.trimEnd()}\n`, `${after.trimEnd()}\n`, { stripTrailingCr: true });
  return (
    <pre className="code-block diff" tabIndex={0}>
      {changes.map(({ added, removed, value }, index) => {
        const [Tag, sign] = added
          ? (["ins", "+"] as const)
          : removed
            ? (["del", "-"] as const)
            : (["span", " "] as const);
        return <Tag key={index}>{value.replace(/.*\n/g, (line) => `${sign} ${line}`)}</Tag>;
      })}
    </pre>
  );
}
