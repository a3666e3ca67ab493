// A missing engine is an error here, never a reason to skip.
import { beforeAll, expect, test } from "vitest";
import { seededDesigns } from "../../../../curation/common/tokens/specimens.ts";
import { ENGINES, NUDGE, sceneDigests } from "../../../../curation/release/check/engines.ts";
import { code, coveringTokens, shoal } from "../../../support/tokens.ts";

const TEZOS = "ooGq7kPzX4mYb1RcV9tNw2HsLd5EfJ8uAe3TnB6iKxQ1ZvMyW4D";
const hashes = [...coveringTokens(), `0x${"0".repeat(64)}`, `0x${"f".repeat(64)}`, TEZOS];
const designed = ["one", "two", "three"].flatMap((seed) => seededDesigns(shoal, seed));
// With its bare hash beside it, a designed token whose choices were ignored would repeat a digest.
const tokens = [...[...hashes, designed[0].hash].map((hash) => ({ hash })), ...designed];
let inNode: string[];

beforeAll(async () => {
  inNode = await sceneDigests("Node", code, tokens);
  expect(new Set(inNode).size).toBe(tokens.length);
  expect(designed).toHaveLength(18);
});

test.each(ENGINES.filter((engine) => engine !== "Node"))(
  "%s gives Node's scenes to the bit, for every trait value and for designed tokens",
  async (engine) => expect(await sceneDigests(engine, code, tokens)).toEqual(inNode),
);

test("so does an engine whose inexact functions are one bit off, and whose sort reverses ties", async () => {
  expect(await sceneDigests("Node", NUDGE + code, tokens)).toEqual(inNode);
});
