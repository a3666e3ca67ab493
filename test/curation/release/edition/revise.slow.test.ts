// A revision is proved on designed tokens too. Each test goes on from the one before.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { copyCheckout, NEXT } from "../../../support/checkout.ts";
import { designableArt } from "../../../support/designable-art.ts";
import { designerIn } from "../../../support/designer.ts";

const checkout = copyCheckout(mkdtempSync(join(tmpdir(), "test-shoal-")));
const { root, read, shoal, writeMain } = checkout;
const { star } = designerIn(checkout);
afterAll(() => rmSync(root, { recursive: true, force: true }));

const TOKEN = mintableToken("revise", 0);
const TABLE = "src/traits/designs.ts";
const revise = () => shoal(["edition", "seal", "--revise", "--count", "2"]);
const wrap = (name, body) => `{ const was = shoal.${name}; shoal.${name} = (hash, set) => ${body}; }`;

beforeAll(async () => {
  writeMain(designableArt({ more: "delete shoal.values;" }));
  expect(await shoal(["edition", "seal"])).toMatchObject({ code: 0 });
}, 120_000);

test("a draft with an empty table revises a script that takes no choices", async () => {
  writeMain(designableArt());
  expect((await revise()).stdout).toContain(`Edition ${NEXT} is revised`);
});

test("a draft that holds choices is no revision of a script that does not", async () => {
  await star(TOKEN, { Shape: "Squares" });
  expect(await shoal(["export"])).toMatchObject({ code: 0 });
  expect(await revise()).toMatchObject({ code: 1, stderr: expect.stringContaining(`other choices for ${TOKEN.hash}`) });
  expect(await shoal(["edition", "seal"])).toMatchObject({ code: 0 });
});

test.each([
  ["the pixels of a designed token", { squares: "#0000fe" }, "the pixels of the picture differ"],
  ["a value", { more: "shoal.values = { ...values, Fill: ['Solid'] };" }, "Fill=Striped can no longer be chosen"],
  [
    "what is refused",
    { more: wrap("traits", "was(hash, set?.Shape === 'Rings' && set.Fill ? { Fill: 'None' } : set)") },
    "only one takes",
  ],
  ["what is unmet", { more: wrap("unmet", "set?.Fill ? ['Fill'] : was(hash, set)") }, "it does not show differ"],
])("a draft that changes only %s is no revision", async (_name, changes, words) => {
  const register = read("dist/editions.json");
  writeMain(designableArt(changes));
  expect(await revise()).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
  expect(read("dist/editions.json")).toBe(register);
});

test("a revision needs the same table, and says that it compared designed tokens", async () => {
  const table = read(TABLE);
  writeMain(designableArt({ remark: "a mended viewer" }));
  writeFileSync(join(root, TABLE), table.replace("Squares", "Rings"));
  expect(await revise()).toMatchObject({ code: 1, stderr: expect.stringContaining("other choices") });
  writeFileSync(join(root, TABLE), table);
  expect((await revise()).stdout).toMatch(new RegExp(`Edition ${NEXT + 1} is revised.*and in \\d+ with choices`));
});
