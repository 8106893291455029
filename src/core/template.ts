export type TemplateValues = Readonly<Record<string, string | number>>;

/** Replaces each `{name}` in one pass, so braces inside a user's value stay text. */
export function fillTemplate(template: string, values: TemplateValues): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : placeholder,
  );
}
