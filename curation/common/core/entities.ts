const NAMED: Record<string, string> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };

/** XML's and HTML's escapes as the characters that they stand for. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:(quot|apos|lt|gt|amp)|#(\d{1,4}|x[\da-f]{1,4}));/g, (_, name?: string, code?: string) =>
    name ? NAMED[name] : String.fromCharCode(Number(`0${code}`)),
  );
}
