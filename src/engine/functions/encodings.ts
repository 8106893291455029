import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { BINARY, INTEGER, STRING } from "../types/data-types.ts";
import { simple } from "./builders.ts";
import type { ScalarFunction } from "./definition.ts";

const SHA2_BY_BITS = new Map<number, (bytes: Uint8Array) => Uint8Array>([
  [0, sha256],
  [224, sha224],
  [256, sha256],
  [384, sha384],
  [512, sha512],
]);

function sha2(bytes: Uint8Array, bits: number): string | null {
  const digest = SHA2_BY_BITS.get(bits);
  return digest ? bytesToHex(digest(bytes)) : null;
}

export function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export const ENCODING_FUNCTIONS: readonly ScalarFunction[] = [
  simple("md5", [BINARY], STRING, (bytes: Uint8Array) => bytesToHex(md5(bytes))),
  simple("sha1", [BINARY], STRING, (bytes: Uint8Array) => bytesToHex(sha1(bytes)), { aliases: ["sha"] }),
  simple("sha2", [BINARY, INTEGER], STRING, sha2, { api: "sha2(column, int)", nullable: true }),
  // In lines of 76 characters, as for mail.
  simple("base64", [BINARY], STRING, (bytes: Uint8Array) => base64(bytes).replace(/.{76}(?=.)/g, "$&\r\n")),
];
