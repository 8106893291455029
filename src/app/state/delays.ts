/** How long typing must pause before the inspector follows, and then before types and fixes are worked out. */
export const INSPECT_DELAY_MILLISECONDS = 60;
export const CHECK_DELAY_MILLISECONDS = 200;
