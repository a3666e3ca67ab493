import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as firstLibrary from "shoal/edition-1";
import { expect, test } from "vitest";
import { groupByEdition, mapGroups } from "../../curation/common/core/editions.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { loadEdition, loadScript } from "../../curation/common/core/script.ts";

const RELEASED = readFileSync(join(PACKAGE_ROOT, "dist/edition-1.min.js"));
const HASH = `0x${"c0ffee12".repeat(8)}`;
const built = await loadScript();

test("edition 1 is the released script, byte for byte", () => {
  expect(createHash("sha256").update(RELEASED).digest("hex")).toBe(
    "f5a2f838a20d0dc34c86dc88862a9e51248a01c842f44d374f8d605c18683d4b",
  );
});

test("an edition is found by its name, and one that is not here is refused", async () => {
  expect((await loadScript("edition-1")).code).toBe(RELEASED.toString());
  expect((await loadScript(`edition-${built.shoal.edition}`)).shoal.edition).toBe(built.shoal.edition);
  await expect(loadScript("edition-99")).rejects.toThrow("no script of edition 99 here, only edition-1");
});

test("shoal/edition-1 is the library on that script", async () => {
  const { shoal } = await loadEdition(1);
  expect(firstLibrary.edition).toBe(1);
  expect(JSON.stringify(firstLibrary.scene(HASH))).toBe(JSON.stringify(shoal.scene(HASH)));
  expect(() => firstLibrary.traits("0x12")).toThrow("Expected a hash");
});

test("a mixed list is drawn by each token's script and keeps its order, unless a bundle is named", async () => {
  const tokens = [{ name: "a", edition: 1 }, { name: "b" }, { name: "c", edition: 1 }];
  const drawn = async (bundle) =>
    mapGroups(await groupByEdition(tokens, bundle), ({ script, tokens }) =>
      tokens.map(({ name }) => [name, script.code]),
    );
  const first = RELEASED.toString();
  expect(await drawn()).toEqual(Object.entries({ a: first, b: built.code, c: first }));
  expect(await drawn("edition-1")).toEqual(Object.entries({ a: first, b: first, c: first }));
  expect(await groupByEdition([{ edition: 99 }], "edition-1")).toHaveLength(1);
});
