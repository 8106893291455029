/** The command was called wrongly. It ends with status 2. */
export class UsageError extends Error {}
