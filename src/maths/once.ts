/** Works a value out when it is first asked for, and keeps it. */
export const once = <Value>(make: () => Value): (() => Value) => {
  let made: Value | undefined;
  return (): Value => {
    made ??= make();
    return made;
  };
};
