import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { TYPE } from "../../assembly/reflection.ts";
import { arrayOf } from "../runtime/arrays.ts";
import { CRYPTOGRAPHY_ASSEMBLY } from "../runtime/assemblies.ts";
import { defineType } from "../runtime/define.ts";
import { exception, required } from "../runtime/exception.ts";
import { BYTE } from "../runtime/primitives.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";

const NAMESPACE = "System.Security.Cryptography";
const OPTIONS = { assembly: CRYPTOGRAPHY_ASSEMBLY };

type Bytes = number[] | null;

interface HashAlgorithm {
  readonly [TYPE]: RuntimeType;
  hash(bytes: number[]): number[];
  dispose(): void;
  isDisposed?: boolean;
}

defineType(
  NAMESPACE,
  "abstract class HashAlgorithm : IDisposable",
  {
    "byte[] ComputeHash(byte[] buffer)": (self: HashAlgorithm, bytes: Bytes) => {
      if (!self.isDisposed) return self.hash(required(bytes, "buffer"));
      throw exception("ObjectDisposedException", undefined, { suffix: `\nObject name: '${self[TYPE].id}'.` });
    },
    "void Dispose()": (self: HashAlgorithm) => self.dispose(),
  },
  OPTIONS,
);

for (const [name, digest] of Object.entries({ MD5: md5, SHA1: sha1, SHA256: sha256, SHA512: sha512 })) {
  class Implementation {
    isDisposed = false;

    hash(bytes: number[]): number[] {
      return arrayOf(BYTE, [...digest(Uint8Array.from(bytes))]);
    }

    dispose(): void {
      this.isDisposed = true;
    }
  }

  const members = {
    [`static ${name} Create()`]: () => new Implementation(),
    "static byte[] HashData(byte[] source)": (bytes: Bytes) =>
      new Implementation().hash(required(bytes, "source")),
  };
  defineType(NAMESPACE, `abstract class ${name} : HashAlgorithm`, members, OPTIONS);
  defineType(
    NAMESPACE,
    `class ${name}.Implementation : ${name}`,
    {},
    { ...OPTIONS, hidden: true, jsClass: Implementation },
  );
}
