import { bindMethod } from "./typescript-runtime/class-types.ts";
import {
  addEnumMember,
  addPrivate,
  inherited,
  namedEntry,
  withPrivate,
} from "./typescript-runtime/members.ts";
import { RunningAssembly } from "./typescript-runtime/running-assembly.ts";
import {
  CheckedVariable,
  initialized,
  nextIteration,
  throwReferenceError,
  uninitialized,
} from "./typescript-runtime/variables.ts";

/** What compiled TypeScript calls. Its host adds `spark`, `console` and `withSignature`. */
export const typescriptSupport = {
  RunningAssembly,
  CheckedVariable,
  addEnumMember,
  addPrivate,
  bindMethod,
  inherited,
  initialized,
  namedEntry,
  nextIteration,
  privateKey: Symbol,
  throwReferenceError,
  uninitialized,
  withPrivate,
};
