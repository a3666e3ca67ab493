// The files in edition-2/own-palette/ were made by the released commit, af6ffb0, with a palette of the artist's own, Riso.
// That build called itself edition 2. Each test goes on from the one before.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { copyCheckout } from "../support/checkout.ts";

const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const { root, shoal, builtId } = copyCheckout(folder);
const released = (name) => join(import.meta.dirname, "edition-2/own-palette", name);
const [COLLECTION, PRINT] = [join(root, "curation/collection.json"), released("print.png")];
copyFileSync(released("collection.json"), COLLECTION);

async function opened() {
  const { stdout, stderr } = await shoal(["traits", PRINT, "--hashes", COLLECTION, "--json"]);
  return { stderr, tokens: JSON.parse(stdout).map(({ traits, edition, draft }) => [traits.Palette, draft ?? edition]) };
}
const drawnBy = (id) => [
  ["Riso", id],
  ["Kinomo", 2],
  ["Radete", 2],
  ["Wild", 2],
  ["Riso", id],
];

test("with no script that fits, they are refused, with no advice that gives another palette", async () => {
  const { code, stderr } = await shoal(["traits", PRINT]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/script ca7f182f, which is not here.*palettes export/s)]);
  expect(stderr).not.toContain("--bundle edition");
});

test("they open on the artist's script, which a build keeps among the drafts", async () => {
  mkdirSync(join(root, "dist/drafts"));
  copyFileSync(released("shoal.min.js"), join(root, "dist/drafts/ca7f182f.min.js"));
  expect((await opened()).tokens).toEqual(drawnBy("ca7f182f"));
  rmSync(join(root, "dist/drafts"), { recursive: true });
});

test("they open on the current script with that palette, and the stars move onto it unchanged", async () => {
  expect((await shoal(["palettes", "export"])).code).toBe(0);
  const { tokens, stderr } = await opened();
  expect([tokens, stderr]).toEqual([drawnBy(builtId()), expect.stringContaining("stands in for script ca7f182f")]);
  expect((await shoal(["edition", "move"])).stderr).toContain("4 stars, and none has changed");
});
