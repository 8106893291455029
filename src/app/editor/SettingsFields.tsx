import type { ReactElement } from "react";
import { BUILDS, MAX_EXECUTORS } from "../../core/settings.ts";
import { useStrings } from "../i18n/translate.tsx";
import { updateSettings } from "../state/documents.ts";
import { usePlayground } from "../state/store.ts";
import { Select } from "../ui/Select.tsx";
import { BUILD_NAMES, useRuntimeOptions } from "./setting-labels.ts";
import { strings } from "./strings.ts";

const EXECUTOR_COUNTS = Array.from({ length: MAX_EXECUTORS }, (_, index) => index + 1);

/** In the toolbar they stand bare; `explained` adds labels and a line of help. */
export function SettingsFields({ explained }: { readonly explained?: boolean }): ReactElement {
  const t = useStrings(strings);
  const settings = usePlayground((state) => state.settings);
  const runtimes = useRuntimeOptions();
  return (
    <>
      <Select
        label={t("runtime")}
        hideLabel={!explained}
        value={settings.runtime}
        options={runtimes}
        onChange={(runtime) => updateSettings({ runtime })}
      />
      {explained && (
        <p className="muted">{runtimes.find(({ value }) => value === settings.runtime)?.about}</p>
      )}
      <Select
        label={t("build")}
        hideLabel={!explained}
        value={settings.build}
        options={BUILDS.map((value) => ({ value, label: BUILD_NAMES[value] }))}
        onChange={(build) => updateSettings({ build })}
      />
      {explained && <p className="muted">{t("aboutBuild")}</p>}
      <Select
        label={t("executors")}
        hideLabel={!explained}
        value={settings.executors}
        options={EXECUTOR_COUNTS.map((count) => ({ value: count, label: t("executorCount", { count }) }))}
        onChange={(executors) => updateSettings({ executors })}
      />
    </>
  );
}
