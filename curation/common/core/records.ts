/** `Object.hasOwn`, for code that a gallery's page runs: the oldest browsers that show a token lack it. */
export const hasOwn = (record: object, key: string): boolean =>
  Object.getOwnPropertyDescriptor(record, key) !== undefined;
