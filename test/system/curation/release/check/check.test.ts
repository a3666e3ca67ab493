// The checks that need another engine, each proved by a script that differs in just that engine.
import { expect, test } from "vitest";
import { checkScript, HASHES, standIn } from "../../../../support/stand-in.ts";

test.each([
  ["firefox", 'globalThis.navigator?.userAgent.includes("Firefox")'],
  ["jsc", '"line" in new Error()'],
])("%s catches a zero with another sign, in one token of four", async (id, isThisEngine) => {
  const code = standIn("dy: 0", `dy: ${isThisEngine} && hash === "${HASHES[2]}" ? -0 : 0`);
  expect(await checkScript(id, code)).toBe(`failed: 1 of 4 differ from Node's, first ${HASHES[2]}`);
});

test("jsc catches a script that leans on V8", async () => {
  const code = standIn("dy: 0", "dy: new Error().stack.match(/^Error\\n +at/).index");
  expect(await checkScript("jsc", code)).toMatch(/^failed: Exception: TypeError: null is not an object/);
});
