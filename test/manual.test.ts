import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../curation/common/core/files.ts";

const docs = readdirSync(join(PACKAGE_ROOT, "docs")).filter((name) => name.endsWith(".md"));
const proseOf = (path: string) => readFileSync(path, "utf8").replace(/^```[\s\S]*?^```/gm, "");
const anchorsOf = (path: string) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(["README.md", ...docs.map((name) => `docs/${name}`)])("%s", (name) => {
  const path = join(PACKAGE_ROOT, name);
  const prose = proseOf(path);

  test("each row of a table has as many cells as its heading", () => {
    const cellsOf = (row: string) => row.split(/(?<!\\)\|/).length;
    const tables = (prose.match(/(^\|.*\n)+/gm) ?? []).map((table) => table.trim().split("\n"));
    expect(tables.flatMap((rows) => rows.filter((row) => cellsOf(row) !== cellsOf(rows[0])))).toEqual([]);
  });

  test("no command needs a `shoal` on the path, which a checkout does not have", () => {
    const commands = readFileSync(path, "utf8").match(/^```sh[\s\S]*?^```/gm) ?? [];
    expect(commands.join("\n")).not.toMatch(/(^|[|&] )shoal /m);
  });

  test("no command has a comment, which zsh would take for arguments when it is pasted", () => {
    const commands = readFileSync(path, "utf8").match(/^ *```sh[\s\S]*?^ *```/gm) ?? [];
    expect(commands.join("\n")).not.toMatch(/\s#\s/);
  });

  test("each link within the project leads to a file, and to a heading that it has", () => {
    const links = [...prose.matchAll(/(?:\]\(|src=")(?!https?:)([^)"]+)/g)].map(([, link]) => link);
    const isBroken = (link: string) => {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    };
    expect(links.filter(isBroken)).toEqual([]);
  });
});
