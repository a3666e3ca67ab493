// The server's side of designed tokens.
import { expect, test } from "vitest";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { toyHash } from "../../../support/toy-script.ts";
import { designableToy, useStudio } from "./studio.ts";

const [CIRCLES, SPIRAL, SQUARES, CARRIED] = ["1", "10", "a", "2"].map((start) => toyHash(start));
const code = designableToy({ [CARRIED]: { Size: "Large" } });
const { shoal } = runScript(code);
const studio = useStudio(code);
const picks = async () => (await studio.saved()).picks;
const get = async (path: string) => (await fetch(`${studio.url}api/${path}`)).json();

async function post(name: string, body: unknown) {
  const headers = { "content-type": "application/json", origin: new URL(studio.url).origin };
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const response = await fetch(`${studio.url}api/${name}`, { method: "POST", headers, body: text });
  return { status: response.status, ...(await response.json()) };
}

test("a trait's variants say what gives way and what clashes, and the dealt value is no choice", async () => {
  expect(await get(`variants?hash=${SPIRAL}&trait=Shape&set=size=large`)).toEqual([
    { value: "Circles", set: { Size: "Large" }, changes: {} },
    { value: "Squares", set: { Shape: "Squares", Size: "Large" }, changes: { Motif: "None" } },
  ]);
  const [, spiral] = await get(`variants?hash=${SPIRAL}&trait=Motif&set=Shape=Squares`);
  expect(spiral).toEqual({ value: "Spiral", changes: {}, clash: "Shape=Squares cannot go with Motif=Spiral." });
  expect((await get(`variants?hash=${CARRIED}&trait=Size`))[0].set).toEqual({ Size: "" });
});

test("a star holds all its choices and their digest, and moves to another design with its note and place", async () => {
  await post("star", { hash: CARRIED, note: "first", set: { shape: "squares" } });
  await post("star", { hash: CIRCLES });
  const before = await picks();
  const set = { Shape: "Squares", Size: "Large" };
  expect(before[0]).toMatchObject({ set, digest: sceneDigest(shoal.scene(CARRIED, undefined, set)) });

  const { text } = await post("star", { hash: CARRIED, set: { Size: "" } });
  expect(text).toContain("Undo brings back the one with Shape=Squares, Size=Large");
  const digest = sceneDigest(shoal.scene(CARRIED, undefined, { Size: "" }));
  expect(await picks()).toEqual([{ ...before[0], set: { Size: "" }, digest }, before[1]]);
  await post("undo", {});
  expect(await picks()).toEqual(before);
});

test("a note leaves a star's design as it is", async () => {
  await post("star", { hash: CIRCLES, set: { Size: "Large" } });
  const [star] = await picks();
  await post("star", { hash: CIRCLES, note: "with no set" });
  await post("star", { hash: CIRCLES, note: "on another design", set: { Shape: "Squares" }, isNote: true });
  expect(await picks()).toEqual([{ ...star, note: "on another design" }]);
});

test("a token whose picture does not show a trait is starred only when that is asked for", async () => {
  const star = { hash: CIRCLES, set: { Size: "Huge" } };
  for (const more of [{}, { note: "typed", isNote: true }, { renew: true }]) {
    const fault = expect.stringContaining("does not show Size=Huge");
    expect(await post("star", { ...star, ...more })).toMatchObject({ status: 409, fault });
  }
  expect(await picks()).toEqual([]);
  await post("star", { ...star, anyway: true });
  await post("star", { ...star, note: "now" });
  expect(await picks()).toMatchObject([{ ...star, note: "now" }]);
});

test.each([
  [{ set: { Shape: "Stars" } }, /Shape has no value "Stars"/],
  [{ set: { Shape: "Squares", Motif: "Spiral" } }, /Shape=Squares cannot go with Motif=Spiral/],
  [{ set: "Shape=Squares" }, /"set" must hold/],
  [{ set: { Shape: 1 } }, /"set" must hold/],
  [{ set: { Shape: "Squares" }, edition: 1 }, /Edition 1 takes no choices/],
])("a star with bad choices is refused with its cause (%#)", async (body, cause) => {
  expect(await post("star", { hash: CIRCLES, ...body })).toEqual({ status: 400, fault: expect.stringMatching(cause) });
  expect(await picks()).toEqual([]);
});

test("the grid's choices pass over hashes that clash, and filters and shares judge the designed traits", async () => {
  const round = seededHashes("a", 200).filter((hash) => shoal.traits(hash).Shape === "Circles");
  expect((await get("tokens?seed=a&set=Palette=Toy33")).hashes).toEqual(round.slice(0, 48));
  const { hashes, sets } = await get("tokens?seed=a&set=Shape=Circles&where=Shape=Circles");
  expect(hashes).toEqual(seededHashes("a", 48));
  expect(sets).toEqual(hashes.map((hash) => (round.includes(hash) ? {} : { Shape: "Circles" })));
  expect((await get("rarity?set=Motif=Spiral")).facets.traits.Shape).toEqual({ Circles: { count: 20_000, share: 1 } });
  expect((await get("tokens?seed=a&set=Shape=Squares&set=Motif=Spiral")).clash).toContain("cannot go with");
});

test("the stars' traits are those of their designs", async () => {
  await post("star", { hash: CIRCLES, set: { Shape: "Squares" } });
  expect(await get("starred?where=Shape=Squares")).toEqual([CIRCLES]);
  expect(Object.values(await get("starTraits"))).toMatchObject([{ Shape: "Squares" }]);
});

test("the live token has its choices, or is refused", async () => {
  const live = (query: string) => fetch(`${studio.url}token?hash=${CIRCLES}&set=Shape=Squares${query}`);
  expect(await (await live("")).text()).toContain(`hash=${CIRCLES}&set=Shape=Squares`);
  expect([(await live("&edition=1")).status, (await live("&set=Motif=Spiral")).status]).toEqual([400, 400]);
});

test("a list is starred with its choices, and chooses between no two designs in silence", async () => {
  await post("star", { hash: SQUARES, set: { Size: "Large" } });
  const huge = toyHash("3");
  const lines = [
    `${CIRCLES}&set=Shape=Squares`,
    CARRIED,
    SPIRAL,
    `${SPIRAL}&set=Size=Large`,
    SQUARES,
    `${huge}&set=Size=Huge`,
  ];
  const { text, isWarning } = await post("list?name=mine", lines.map((line) => `index.html?hash=${line}`).join("\n"));
  expect((await picks()).map(({ hash, set }) => [hash, set])).toEqual([
    [SQUARES, { Size: "Large" }],
    [CIRCLES, { Shape: "Squares" }],
    [CARRIED, { Size: "Large" }],
  ]);
  expect(isWarning).toBe(true);
  expect(text).toMatch(/two sets of choices[^.]*0x1011.*other choices than the list: 0xa111.*anyway: 0x3111/);
});
