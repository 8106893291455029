import { create } from "zustand";
import { usePreferences } from "../state/preferences.ts";

type Theme = "light" | "dark";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function resolveTheme(): Theme {
  return usePreferences.getState().theme ?? (systemIsDark.matches ? "dark" : "light");
}

/** The theme in force, chosen or inherited from the system. */
export const useTheme = create<Theme>(resolveTheme);

export function followTheme(): void {
  function apply(): void {
    useTheme.setState(resolveTheme());
    document.documentElement.dataset.theme = useTheme.getState();
  }
  apply();
  usePreferences.subscribe(apply);
  systemIsDark.addEventListener("change", apply);
}
