// What a plan says of an artwork whose owners choose.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { postParamWarnings } from "../../../../../curation/release/chain/postparams.ts";
import { readJson, usePracticeChain } from "../../../../support/chain.ts";
import { scratchFolder } from "../../../../support/cli.ts";
import { ODD_PALETTE, ownedArtwork } from "../../../../support/owners.ts";

const chain = usePracticeChain();
const { shoal, code } = await ownedArtwork(["Palette", "Tone"]);

test("a plan lists the PostParams, and warns that the practice chain's core has none", async () => {
  const bundle = join(scratchFolder(), "script.js");
  writeFileSync(bundle, code.replace(/^\s*\/\/.*$/gm, ""));
  const { out, stdout, stderr, transactions } = await chain.plan("--bundle", bundle);
  expect(stdout).toMatch(/Palette +Select \(Enum\) +Token Owner +Tide, Slate, Night, Moss, Plum, "Mörk, 水 \{x\}"/);
  expect(stderr).toContain("Owners cannot choose on this core, which is GenArt721CoreV3_Engine v3.");
  expect(readJson(out, "shoal-postparams.json").params).toEqual([
    { key: "Palette", type: "Select", auth: "TokenOwner", options: expect.arrayContaining(["Tide", ODD_PALETTE]) },
    // No palette is vivid.
    { key: "Tone", type: "Select", auth: "TokenOwner", options: ["Light", "Dark"] },
  ]);
  expect(JSON.parse((await chain.shoal("plan", "--bundle", bundle, "--out", out, "--json")).stdout)).toEqual(
    transactions,
  );
  await chain.shoal("plan", "--out", out);
  expect(existsSync(join(out, "shoal-postparams.json"))).toBe(false);
});

test.each([
  ["GenArt721CoreV3_Engine_Flex", "v3.2.5", 0],
  ["GenArt721CoreV3_Engine_Flex", "v3.2.10", 0],
  ["GenArt721CoreV3_Engine_Flex", "v3.2.1", 1],
  ["GenArt721CoreV3_Engine", "v3.3.0", 1],
])("%s %s gets %i warnings", (coreType, coreVersion, count) => {
  expect(postParamWarnings({ coreType, coreVersion }, shoal)).toHaveLength(count);
});
