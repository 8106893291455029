import { Stamp } from "./stamp.ts";
import { bindMethod } from "./typescript-runtime/class-types.ts";
import { addEnumMember, inherited, namedEntry, withPrivate } from "./typescript-runtime/members.ts";
import { RunningAssembly } from "./typescript-runtime/running-assembly.ts";
import { withSourceNames } from "./typescript-runtime/source-names.ts";
import {
  CheckedVariable,
  initialized,
  throwReferenceError,
  uninitialized,
} from "./typescript-runtime/variables.ts";

/** What compiled TypeScript calls. Its host adds `spark`, `console` and `withSignature`. */
export const typescriptSupport = {
  RunningAssembly,
  CheckedVariable,
  Stamp,
  addEnumMember,
  bindMethod,
  inherited,
  initialized,
  namedEntry,
  privateKey: Symbol,
  throwReferenceError,
  uninitialized,
  withPrivate,
  withSourceNames,
};
