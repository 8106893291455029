/** Text with `{name}` placeholders, or one text per CLDR plural form, chosen by the value `count`. */
export type Wording = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string });

export interface Strings<Key extends string> {
  readonly namespace: string;
  readonly english: Readonly<Record<Key, Wording>>;
}

/** Catalogues live in files named `strings.ts`, where the translation check finds them. */
export function defineStrings<Key extends string>(
  namespace: string,
  english: Record<Key, Wording>,
): Strings<Key> {
  return { namespace, english };
}
