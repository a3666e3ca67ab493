import { afterAll, expect, it } from "vitest";
import { openUploadServer } from "../../../../curation/common/browser/uploads.ts";

const server = await openUploadServer();
afterAll(server.close);
const { origin, hostname } = new URL(server.page);
const post = async (address: string, body: string, from = origin) =>
  (await fetch(address, { method: "POST", body, headers: { origin: from } })).status;

it("listens on 127.0.0.1, and shows its page only at the secret address", async () => {
  expect(hostname).toBe("127.0.0.1");
  expect([(await fetch(server.page)).status, (await fetch(origin)).status]).toEqual([200, 403]);
});

it("takes the awaited bytes once, and nothing else", async () => {
  const bytes = await server.receive(4, async (address) => {
    expect(await post(`${origin}/tile`, "evil")).toBe(403);
    expect(await post(server.page, "evil")).toBe(403);
    expect(await post(address, "evil", "http://127.0.0.1:1")).toBe(403);
    expect(await post(address, "too long")).toBe(403);
    expect(await post(address, "tile")).toBe(204);
    expect(await post(address, "evil")).toBe(403);
  });
  expect(bytes.toString()).toBe("tile");
});

it("fails where the bytes never came, and does not take them late", async () => {
  let address = "";
  const missed = server.receive(4, async (given) => {
    address = given;
  });
  await expect(missed).rejects.toThrow(/did not hand over/);
  expect(await post(address, "late")).toBe(403);
});
