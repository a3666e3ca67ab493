import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { identifyCode, numberBuild, numberScript, readRegister } from "../../../../build/register.ts";
import { PACKAGE_ROOT } from "../../../../curation/common/core/files.ts";
import { groupByEdition, mapGroups } from "../../../../curation/common/script/editions.ts";
import { loadEdition, loadScript, runScript, sealedEditions } from "../../../../curation/common/script/script.ts";

const RELEASED = readFileSync(join(PACKAGE_ROOT, "dist/edition-1.min.js"));
/** Quick to pack. */
const HASH = "0xb20b9b7f0857a31003bb768890f61485921917eb4bdacb6d97de9288dcb795ed";
const built = await loadScript();
const NEXT = sealedEditions().length + 1;

test("edition 1 is the released script, byte for byte", () => {
  expect(createHash("sha256").update(RELEASED).digest("hex")).toBe(
    "f5a2f838a20d0dc34c86dc88862a9e51248a01c842f44d374f8d605c18683d4b",
  );
});

// The one test that a draft fails. The goldens and the released files are held against the sealed scripts.
test("the build is a sealed edition", async () => {
  const advice = `The build is draft ${built.draft}, and no sealed edition. The other tests say whether it is sound.
  If its pictures are meant to change, and you are done:  npx shoal edition seal
  If no picture should have changed:                      npx shoal edition seal --revise
  To see what has changed:                                npx shoal sheet --count 12 --against edition-${built.edition - 1} --out changes.png`;
  if (built.draft) expect.fail(advice);
  expect(built.code).toBe((await loadEdition(built.edition)).code);
});

test("an edition is found by its name, and one that is not sealed is refused", async () => {
  expect((await loadScript("edition-1")).code).toBe(RELEASED.toString());
  await expect(loadScript(`edition-${NEXT}`)).rejects.toThrow(`no edition ${NEXT} here, only editions 1`);
  await expect(loadScript("draft-00000000")).rejects.toThrow("no draft 00000000 here");
});

test.each(sealedEditions())("shoal/edition-%i is the library on that script", async (edition) => {
  const [{ shoal }, library] = [
    await loadEdition(edition),
    await import(`../../../../curation/library/edition-${edition}.mjs`),
  ];
  expect([library.edition, library.draft, shoal.edition]).toEqual([edition, undefined, edition]);
  expect(JSON.stringify(library.scene(HASH))).toBe(JSON.stringify(shoal.scene(HASH)));
  expect(() => library.traits("0x12")).toThrow("Expected a hash");
});

test("the script that was released as edition 2 is still edition 2", () => {
  const { edition, draft } = runScript(
    readFileSync(new URL("../../../released/edition-2/shoal.min.js", import.meta.url), "utf8"),
  );
  expect([edition, draft]).toEqual([2, undefined]);
});

test("an edition's script with any character added is a draft, with a number and a mark of its own", async () => {
  const [{ code, shoal }, register] = [await loadEdition(2), readRegister(PACKAGE_ROOT)];
  expect(numberBuild(numberScript(code, 0), register)).toBe(code);
  const property = fc.property(fc.nat(code.length), fc.constantFrom(..."x \n;"), (at, added) => {
    const changed = code.slice(0, at) + added + code.slice(at);
    fc.pre(changed.includes(`edition:2,mark:"${shoal.mark}"`));
    const id = createHash("sha256").update(changed).digest("hex").slice(0, 8);
    expect(identifyCode(changed, register)).toEqual({ edition: NEXT, draft: id });
    expect(numberBuild(changed, register)).toContain(`edition:${NEXT},`);
    expect(numberBuild(changed, register)).not.toContain(shoal.mark);
  });
  fc.assert(property, { seed: 19, numRuns: 40 });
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
