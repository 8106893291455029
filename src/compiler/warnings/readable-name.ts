/** A field's name as the source has it: `Size` for `<Size>k__BackingField`. */
export function readableName(field: string): string {
  return field === "<>4__this" ? "this" : (/^<(.+)>(?:k__BackingField|P|5__\d+)$/.exec(field)?.[1] ?? field);
}

export const MOST_NAMES = 6;

export function nameList(fields: readonly { readonly name: string }[]): string {
  const names = fields.slice(0, MOST_NAMES).map(({ name }) => readableName(name));
  return [...names, ...(fields.length > MOST_NAMES ? ["…"] : [])].join(", ");
}
