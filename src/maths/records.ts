/** Named once, so that the build can shorten them. */
export const { entries, fromEntries, keys } = Object;
