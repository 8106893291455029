declare module "virtual:snippet-declarations" {
  /** Declaration files by path; build/declarations-plugin.ts makes them. */
  const files: Readonly<Record<string, string>>;
  export default files;
}
