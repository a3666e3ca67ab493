// What git and npm make of a sealed edition.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { copyCheckout, NEXT } from "../../../../support/checkout.ts";
import { scratchFolder } from "../../../../support/cli.ts";

test("a sealed edition is tracked and packed, and no draft is", async () => {
  const { root, shoal, writeArt } = copyCheckout(scratchFolder());
  const run = (program, ...args) => execFileSync(program, args, { cwd: root, encoding: "utf8" });
  run("git", "init", "--quiet");
  writeArt();
  expect((await shoal(["edition", "seal"])).code).toBe(0);

  const made = [`curation/library/edition-${NEXT}.mjs`, `dist/edition-${NEXT}.min.js`];
  expect(run("git", "ls-files").trim().split("\n")).toEqual(made);
  expect(run("git", "ls-files", "--others", "--exclude-standard", "dist")).not.toContain("drafts");
  const packed = JSON.parse(run("npm", "pack", "--dry-run", "--json"))[0].files.map(({ path }) => path);
  expect(packed).toEqual(expect.arrayContaining([...made, "dist/editions.json", "dist/edition-2.min.js"]));
  expect(packed.filter((path) => path.includes("drafts/"))).toEqual([]);
});
