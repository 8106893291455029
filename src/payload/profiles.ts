import type { RuntimeId } from "../core/settings.ts";
import { binaryFormatterRules } from "./rules/binary-formatter.ts";
import type { CaptureRules } from "./rules/capture.ts";
import { messagePackRules } from "./rules/message-pack.ts";
import { referencedOnlyRules } from "./rules/referenced-only.ts";

export interface Profile {
  readonly rules: CaptureRules;
  /** Whether a target's fields are found as Microsoft.Spark finds them, faults included. */
  readonly reflectsTarget: boolean;
  readonly sendsNonSerializedTargetFields: boolean;
}

export const PROFILES: Readonly<Record<RuntimeId, Profile>> = {
  "dotnet-0.12": {
    rules: binaryFormatterRules("0.12.1.0"),
    reflectsTarget: true,
    sendsNonSerializedTargetFields: true,
  },
  "dotnet-2.1": {
    rules: binaryFormatterRules("2.1.1.0"),
    reflectsTarget: true,
    sendsNonSerializedTargetFields: false,
  },
  "dotnet-2.3": { rules: messagePackRules, reflectsTarget: true, sendsNonSerializedTargetFields: false },
  "referenced-only": {
    rules: referencedOnlyRules,
    reflectsTarget: false,
    sendsNonSerializedTargetFields: false,
  },
};
