import { expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { hashOfSeed, isHashSeed, mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

test("a seed gives the hash that Art Blocks' contract gave for it", () => {
  expect(hashOfSeed("0x0102030405060708090a0b01")).toBe(
    "0xba39ba347050531e9ecad46636933a44dd8de565a162253c9c0ffce9985241d9",
  );
  expect([`0x${"0".repeat(24)}`, `0x${"1".repeat(23)}`, `0x${"1".repeat(24)}\n`, 7].some(isHashSeed)).toBe(false);
});

test("the series is fixed for good", () => {
  expect(mintableToken("tide", 0).hashSeed).toBe("0x51f3abaaea103d475d9a69dd");
});

test("traits --mintable prints each hash with its seed, also under --where", async () => {
  const options = ["--count", "3", "--seed", "tide", "--where", "Shape=Squares", "--json"];
  const { stdout } = await runShoal(["traits", "--mintable", ...options, "--bundle", writeToyScript(scratchFolder())]);
  const series = Array.from({ length: 40 }, (_, index) => mintableToken("tide", index));
  expect(JSON.parse(stdout)).toMatchObject(series.filter(({ hash }) => hash[2] >= "8").slice(0, 3));
});

test("--mintable is refused with a named hash", async () => {
  await expect(chooseTokens(["1".repeat(64)], { mintable: true })).rejects.toThrow("--mintable goes with --count");
});
