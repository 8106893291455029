export const HELP: Readonly<Record<string, string>> = {};
