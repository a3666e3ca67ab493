// An artist's text and tables as source code. Pure, so a page can use it too.

/** Any name as an expression in plain ASCII, which no page takes for markup and no host's inspection for code. */
export function printName(name: string): string {
  if (/^#?[\w -]*$/.test(name)) return `"${name}"`;
  const encode = (letter: string): string =>
    [...new TextEncoder().encode(letter)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
  return `decodeURIComponent("${name.replace(/[^\w -]/gu, encode)}")`;
}

/** ABX takes the bare word `Tone` for the library Tone.js, and a minifier bares any key that is only quoted. */
export function printKey(key: string): string {
  if (key === "Tone") return `[decodeURIComponent("${key}")]`;
  return /^[a-z]\w*$/i.test(key) ? key : `[${printName(key)}]`;
}

/** Anything that JSON can hold. */
export function printValue(value: unknown): string {
  if (typeof value === "string") return printName(value);
  if (Array.isArray(value)) return `[${value.map(printValue).join(", ")}]`;
  if (value === null || typeof value !== "object") return `${value ?? undefined}`;
  const members = Object.entries(value).map(([key, member]) => `${printKey(key)}: ${printValue(member)}`);
  return `{ ${members.join(", ")} }`;
}
