import type { LoadedAssembly, TypeDescriptor } from "../assembly/assembly.ts";

const libraryTypes = new Map<string, TypeDescriptor>();

/** For a type that travels in payloads of both languages, and that no assembly declares. */
export function registerLibraryType(type: TypeDescriptor): void {
  libraryTypes.set(type.id, type);
}

export function findType(loaded: LoadedAssembly, id: string): TypeDescriptor | undefined {
  return libraryTypes.get(id) ?? loaded.findType(id);
}
