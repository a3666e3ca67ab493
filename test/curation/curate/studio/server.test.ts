import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { Server } from "node:net";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { startStudio } from "../../../../curation/curate/studio/server/serve.ts";
import { runShoal } from "../../../support/cli.ts";
import { toyHash } from "../../../support/toy-script.ts";
import { TOY_EDITION, TOY_ID, toy, useStudio } from "./studio.ts";

const studio = useStudio();
const STAR = { hash: toyHash("a"), note: "" };

/** Always goes to the test's own studio, with the path and headers just as they are given. */
function send(path: string, headers = {}, body?: string) {
  const { hostname, port } = new URL(studio.url);
  return new Promise<{ status: number; text: string; headers: object }>((resolve, reject) => {
    request({ hostname, port, path, headers, method: body === undefined ? "GET" : "POST" }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, text, headers: response.headers });
    })
      .on("error", reject)
      .end(body);
  });
}

const ownHeaders = () => ({ "content-type": "application/json", origin: new URL(studio.url).origin });
const post = (name: string, body: unknown, headers = ownHeaders()) =>
  send(`/api/${name}`, headers, JSON.stringify(body));

describe("the studio's guards", () => {
  test("it listens on 127.0.0.1 alone", async () => {
    const listen = vi.spyOn(Server.prototype, "listen");
    onTestFinished(() => listen.mockRestore());
    const own = await startStudio({ collectionFile: studio.file, bundle: studio.bundle, port: 0 });
    onTestFinished(own.close);
    expect(listen.mock.contexts.map((server) => server.address().address)).toEqual(["127.0.0.1"]);
  });

  test("it serves its own files and no other", async () => {
    await post("star", STAR);
    for (const path of ["/", "/studio.js", "/studio.css", "/worker.js", "/shoal.min.js", "/token"]) {
      expect((await send(path)).status, path).toBe(200);
    }
    const others = ["/package.json", "/src/api.ts", "/../package.json", "/%2e%2e/package.json", "/..\\package.json"];
    for (const path of [...others, studio.file, "/api/constructor", "/api/star"]) {
      expect((await send(path)).status, path).toBe(404);
    }
  });

  test("the page cannot have a file read as its colours", async () => {
    const file = studio.file.replace(/json$/, "gpl");
    writeFileSync(file, "GIMP Palette\n18 52 86 one\n");
    const { text } = await send(`/api/candidates?top=0&like=${encodeURIComponent(file)}`);
    expect(text).not.toContain("#123456");
    expect(JSON.parse((await send("/api/candidates?top=0&like=123456")).text).like).toEqual(["#123456"]);
  });

  test("only its own page may write", async () => {
    const { port } = new URL(studio.url);
    for (const origin of ["http://other.test", "null", `http://127.0.0.1:${port}0`, `https://127.0.0.1:${port}`]) {
      expect((await post("star", STAR, { ...ownHeaders(), origin })).status, origin).toBe(403);
    }
    expect((await post("star", STAR, { "content-type": "application/json" })).status).toBe(403);
    expect((await post("star", STAR, { ...ownHeaders(), "content-type": "text/plain" })).status).toBe(415);
    expect(existsSync(studio.file)).toBe(false);
    expect((await post("star", STAR)).status).toBe(200);
    expect((await studio.saved()).picks).toEqual([
      { ...STAR, edition: TOY_EDITION, digest: expect.any(String), scriptId: TOY_ID },
    ]);
  });

  test("under another host name it neither answers nor writes", async () => {
    const host = `other.test:${new URL(studio.url).port}`;
    expect((await send("/api/starred", { host })).status).toBe(403);
    expect((await post("star", STAR, { ...ownHeaders(), host, origin: `http://${host}` })).status).toBe(403);
    expect(existsSync(studio.file)).toBe(false);
  });

  test("no other site may frame its page or read its answers", async () => {
    const { headers } = await send("/");
    expect(headers["content-security-policy"]).toContain("frame-ancestors 'none'");
    expect(headers).not.toHaveProperty("access-control-allow-origin");
  });
});

test("a star that arrives after its note does not erase it", async () => {
  await post("star", { ...STAR, note: "typed first" });
  await post("star", { hash: STAR.hash });
  expect((await studio.saved()).picks).toMatchObject([{ note: "typed first" }]);
});

test("a change answers with its ticket, which undo takes", async () => {
  const { ticket } = JSON.parse((await post("star", STAR)).text);
  const { state, ticket: again } = JSON.parse((await post("undo", { ticket })).text);
  expect(state.picks).toEqual([]);
  expect(JSON.parse((await post("undo", { ticket: again })).text).state.picks).toMatchObject([STAR]);
});

test("a live token's link is drawn by the edition that it names", async () => {
  const [, script] = /src="([^"]+)"/.exec((await send(`/token?hash=${STAR.hash}&edition=1`)).text);
  expect((await send(script)).text).toBe((await loadEdition(1)).code);
  expect((await send(`/token?hash=${STAR.hash}&edition=${TOY_EDITION}`)).status).toBe(400);
});

test("a palette is tried on four tokens, of every kind first", async () => {
  for (const seed of "abcdef") {
    const hashes = JSON.parse((await send(`/api/trial?seed=${seed}`)).text);
    expect(new Set(hashes).size).toBe(4);
    expect(toy.traits(hashes[0]).Shape).not.toBe(toy.traits(hashes[1]).Shape);
  }
});

describe("bad input", () => {
  const verdict = { seed: 5, colors: toy.palette(5).colors, verdict: "kept" };

  test.each([
    ["star", { ...STAR, hash: "0x12" }, /too short/],
    ["star", { ...STAR, note: 7 }, /"note" must be text/],
    ["star", { ...STAR, note: "x".repeat(10_001) }, /at most 10000 characters/],
    ["star", { ...STAR, note: "x".repeat(100_000) }, /at most 100000 bytes/],
    ["judge", { ...verdict, seed: 46_656 }, /from 0 to 46655/],
    ["judge", { ...verdict, verdict: "maybe" }, /"kept" or "dropped"/],
    ["judge", { ...verdict, colors: toy.palette(6).colors }, /other colours since the last build/],
    ["star", { ...STAR, hashSeed: `0x${"01".repeat(12)}` }, /seed does not give this hash/],
    ["star", { ...STAR, edition: "1" }, /"edition" must be a whole number/],
    ["order", { stars: "all" }, /must be a list/],
    ["order", { stars: [STAR] }, /is not starred/],
    ["move", { from: 1 }, /holds no star of edition 1/],
    ["place", { edition: TOY_EDITION, keys: [], to: -1 }, /"to" must be a whole number/],
    ["throwOut", { edition: TOY_EDITION, keys: ["0123456789abcdef"] }, /no longer starred/],
    ["insert", { ...STAR, hashSeed: `0x${"01".repeat(12)}`, place: 0 }, /seed does not give this hash/],
    ["ask", { shares: ["Shape=Stars:5"] }, /The values of Shape are/],
    ["compose", { count: 2001 }, /from 1 to 2,000/],
    ["mix", { shares: [] }, /checkout/],
    [`preview?hash=${STAR.hash}`, {}, /400 by 500 px/],
    ["preview?hash=../x", {}, /not a hash/],
    ["list?name=mine", "test/released/edition-1/print.png", /mine/],
    ["undo", { ticket: "none" }, /no longer be undone/],
    ["skip", { seed: "5" }, /is not a seed/],
    ["steer", { from: [], to: "wide" }, /must be a list/],
    ["redo", {}, /nothing to redo/],
    ["export", {}, /checkout/],
  ])("%s is refused with its cause (%#)", async (name, body, cause) => {
    const { status, text } = await post(name, body);
    expect([400, 413]).toContain(status);
    expect(JSON.parse(text).fault).toMatch(cause);
    expect(existsSync(studio.file)).toBe(false);
  });

  test("a damaged collection is not written over", async () => {
    writeFileSync(studio.file, '{"format": 1, "palettes": [');
    expect((await post("judge", verdict)).text).toContain("not valid JSON");
    expect(readFileSync(studio.file, "utf8")).toBe('{"format": 1, "palettes": [');
  });

  test("a port in use is refused, and the command ends", async () => {
    const files = ["--collection", studio.file, "--bundle", studio.bundle];
    const { code, stderr } = await runShoal(["studio", "--port", new URL(studio.url).port, ...files]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("it is in use")]);
  });
});
