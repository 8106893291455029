import type { ReactElement } from "react";

export function ExportButton(): ReactElement | null {
  return null;
}
