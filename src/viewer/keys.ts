/**
 * Hears each key that is not held with Ctrl, Alt or Cmd, by its name in capitals. A key that types no Latin letter,
 * digit or sign of ours, as on a Russian or a French layout, is named for what its place types on an English one.
 */
export const onKey = (hear: (name: string, event: KeyboardEvent) => void): void =>
  addEventListener("keydown", (event: KeyboardEvent): void => {
    const { key, code, ctrlKey, altKey, metaKey } = event;
    const place = /^[a-z\d+=-]$/i.test(key) ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1];
    if (!ctrlKey && !altKey && !metaKey) hear(place ?? key.toUpperCase(), event);
  });
