import { useEffect, useRef, type ReactElement } from "react";
import { mountSourceEditor } from "./source-editor.ts";

export function SourceEditor(): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => mountSourceEditor(container.current!), []);
  return <div ref={container} className="editor" data-testid="source-editor" />;
}
