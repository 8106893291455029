import { useEffect, useState, type ReactElement } from "react";
import type { Language } from "../../core/settings.ts";
import type { Token } from "../editor/tokenize.ts";

interface CodeBlockProps {
  readonly code: string;
  readonly language?: Language;
}

/** Plain at first, and coloured once the editor's tokenizers have loaded. */
export function CodeBlock({ code, language }: CodeBlockProps): ReactElement {
  const [coloured, setColoured] = useState<{ code: string; tokens: readonly Token[] } | null>(null);
  useEffect(() => {
    if (!language) return;
    import("../editor/tokenize.ts").then(
      ({ tokenize }) => setColoured({ code, tokens: tokenize(code, language) }),
      () => setColoured(null),
    );
  }, [code, language]);
  return (
    <pre className="code-block" tabIndex={0}>
      {coloured?.code === code
        ? coloured.tokens.map(({ text, colour }, index) => (
            <span key={index} style={{ color: colour }}>
              {text}
            </span>
          ))
        : code}
    </pre>
  );
}
