import iconv from "iconv-lite";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { decodeText } from "../../../../curation/common/core/text.ts";

const HASH = `0x${"94d5".repeat(16)}`;
const TEXTS = ["", "12\n", "#112233 #445566", "\u00c9t\u00e9 #112233", `Gr\u00f6\u00dfe;hash\n1;${HASH}\n`];
const MARKED = ["utf8", "utf16le", "utf16be", "utf32le", "utf32be"];

test.each(TEXTS)("%j is the same in every encoding, with or without a mark, and with any line ending", (text) => {
  for (const encoding of [...MARKED, "windows-1252"]) {
    for (const addBOM of [true, false]) {
      for (const ending of ["\n", "\r\n", "\r"]) {
        const bytes = iconv.encode(text.replaceAll("\n", ending), encoding, { addBOM });
        expect(decodeText(bytes, "file"), `${encoding} ${addBOM}`).toBe(text);
      }
    }
  }
});

test("curly quotes and other scripts keep their letters", () => {
  const quoted = `\u00a0\u201c${HASH}\u201d\u00a0`;
  expect(decodeText(iconv.encode(quoted, "windows-1252"), "file")).toBe(quoted);
  for (const encoding of MARKED) {
    expect(decodeText(iconv.encode("\u9b5a,hash", encoding, { addBOM: true }), "file")).toBe("\u9b5a,hash");
  }
  const late = `${"a".repeat(1e5)}\u00e9`;
  expect(decodeText(Buffer.from(late), "file")).toBe(late);
});

test("a terminal's colours, a second mark and Ctrl-Z are dropped", () => {
  expect(decodeText(Buffer.from("\x1b[32ma\x1b[0m\n\ufeffb\x1a"), "file")).toBe("a\nb");
});

test("a picture, and a file with a hole of zeros, are no text", () => {
  for (const bytes of [PNG.sync.write(new PNG({ width: 1, height: 1 })), Buffer.from(`${HASH}\n${"\0".repeat(67)}`)]) {
    expect(() => decodeText(bytes, "file")).toThrow("file is not a text file.");
  }
});
