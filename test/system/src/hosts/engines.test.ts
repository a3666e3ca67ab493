// A missing engine is an error here, never a reason to skip.
import { beforeAll, expect, test } from "vitest";
import { ENGINES, NUDGE, sceneDigests } from "../../../../curation/release/check/engines.ts";
import { code, coveringTokens } from "../../../support/tokens.ts";

const TEZOS = "ooGq7kPzX4mYb1RcV9tNw2HsLd5EfJ8uAe3TnB6iKxQ1ZvMyW4D";
const hashes = [...coveringTokens(), `0x${"0".repeat(64)}`, `0x${"f".repeat(64)}`, TEZOS];
let inNode: string[];

beforeAll(async () => {
  inNode = await sceneDigests("Node", code, hashes);
  expect(new Set(inNode).size).toBe(hashes.length);
});

test.each(ENGINES.filter((engine) => engine !== "Node"))(
  "%s gives Node's scenes to the bit, for every trait value",
  async (engine) => expect(await sceneDigests(engine, code, hashes)).toEqual(inNode),
);

test("so does an engine whose inexact functions are one bit off, and whose sort reverses ties", async () => {
  expect(await sceneDigests("Node", NUDGE + code, hashes)).toEqual(inNode);
});
