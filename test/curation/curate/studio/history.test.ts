// The history, through the changes that the page makes, with no page and no server.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  addStars,
  amendPicks,
  askShares,
  judgePalettes,
  orderPicks,
  pickToken,
  unpickToken,
} from "../../../../curation/common/collection/edits.ts";
import { emptyCollection, FIRST_OWN, outKey } from "../../../../curation/common/collection/format.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { answerers } from "../../../../curation/curate/studio/server/answers.ts";
import { changers } from "../../../../curation/curate/studio/server/changes.ts";
import { applyDifference, differencesOf, reverse } from "../../../../curation/curate/studio/server/difference.ts";
import { loadList } from "../../../../curation/curate/studio/server/list.ts";
import { Workshop } from "../../../../curation/curate/studio/server/workshop.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { writeToyScript } from "../../../support/toy-script.ts";
import { TOY_EDITION as edition, TOY, toy } from "./studio.ts";

const STARS = Object.fromEntries([..."abcdef"].map((note, at) => [note, { ...mintableToken("h", at), edition, note }]));
const starsOf = (letters) => [...letters].map((letter) => STARS[letter]);
const selection = (letters) => ({ edition, keys: starsOf(letters).map(({ hash }) => outKey(hash)) });
const verdictOn = (seed, verdict) => ({ seed, colors: toy.palette(seed).colors, verdict });
const RISO = { name: "Riso", colors: ["#ffffff", "#eeeeee", "#0078bf", "#ff48b0"] };

async function openStudio(letters = "") {
  const folder = scratchFolder();
  const file = join(folder, "collection.json");
  await addStars(file, starsOf(letters));
  const workshop = await Workshop.open({ collectionFile: file, bundle: writeToyScript(folder, TOY) });
  onTestFinished(() => workshop.close());
  const changes = changers(workshop);
  return {
    ...changes,
    ...{ file, workshop },
    load: (text) => loadList(workshop, Buffer.from(text), "mine"),
    undo: async (ticket?) => (await changes.undo({ ticket })).text,
    redo: async () => (await changes.redo({})).text,
    text: () => readFileSync(file, "utf8"),
    notes: async () => (await workshop.collection()).picks.map(({ note }) => note || "-").join(""),
  };
}

/** Starts a job that stars these once it is let go. */
function startJob({ file, workshop }, letters) {
  let letGo: (value?: unknown) => void;
  const held = new Promise((resolve) => {
    letGo = resolve;
  });
  workshop.jobs.start("compose", async () => {
    await held;
    return { label: "Composed", edit: await addStars(file, starsOf(letters)) };
  });
  return () => {
    letGo();
    return vi.waitFor(() => expect(workshop.jobs.latest.outcome).toBeDefined(), 30_000);
  };
}

test("every kind of step is undone in turn, by name, and then redone", async () => {
  const studio = await openStudio("abc");
  await pickToken(studio.file, { ...STARS.b, edition: 1, note: "older" });
  const { hash } = STARS.d;
  const steps = [
    [/^Starred 0x/, () => studio.star({ hash })],
    [/^Dropped Toy5$/, () => studio.judge(verdictOn(5, "dropped"))],
    [/^Saved Riso$/, () => studio.own(RISO)],
    [/^Edited the note on 0x/, () => studio.star({ hash, note: "calm" })],
    [/^Renamed Riso to Ink$/, () => studio.own({ ...RISO, seed: FIRST_OWN, name: "Ink" })],
    [
      /^Set Shape=Squares:20 and 1 more in the release$/,
      () => studio.ask({ shares: ["Shape=Squares:20", "Motif=Spiral:5"] }),
    ],
    [/^Kept Toy5$/, () => studio.judge(verdictOn(5, "kept"))],
    [/^Moved #2 to #0$/, () => studio.place({ ...selection("c"), to: 0 })],
    [/^Threw out #1$/, () => studio.throwOut(selection("a"))],
    [/^Replaced #1$/, () => studio.insert({ ...STARS.e, place: 1 })],
    [/^Starred 1 token from mine$/, () => studio.load(STARS.f.hash)],
    [/^Moved 1 star onto /, () => studio.move({ from: 1 })],
    [/^Ordered the stars$/, () => studio.order({ stars: starsOf("fbc") })],
    [/^Removed the star of 0x/, () => studio.unstar(STARS.b)],
    [/^Cleared the shares of the release$/, () => studio.ask({ shares: [] })],
  ];
  const texts = [studio.text()];
  for (const [, step] of steps) {
    await step();
    texts.push(studio.text());
  }
  expect(new Set(texts).size).toBe(texts.length);
  for (const [place, [label]] of [...steps.entries()].reverse()) {
    expect(/^Undone: (.*)\.$/.exec(await studio.undo())[1]).toMatch(label);
    expect(JSON.parse(studio.text())).toEqual(JSON.parse(texts[place]));
  }
  await expect(studio.undo()).rejects.toThrow("nothing to undo");
  for (const [place, [label]] of steps.entries()) {
    expect(/^Redone: (.*)\.$/.exec(await studio.redo())[1]).toMatch(label);
    expect(JSON.parse(studio.text())).toEqual(JSON.parse(texts[place + 1]));
  }
  await expect(studio.redo()).rejects.toThrow("nothing to redo");
});

test("any change to the stars can be made either way round, beside a star that came meanwhile", () => {
  const lists = fc.uniqueArray(fc.tuple(fc.constantFrom(..."abcde"), fc.constantFrom("", "noted")), {
    selector: ([letter]) => letter,
  });
  const collections = lists.map((list) => ({
    ...emptyCollection(),
    picks: list.map(([letter, note]) => ({ ...STARS[letter], note })),
  }));
  const property = fc.property(collections, collections, fc.nat(5), (before, collection, place) => {
    const differences = differencesOf({ before, collection });
    expect(differences.reduce(applyDifference, before)).toEqual(collection);
    const later = { ...collection, picks: collection.picks.toSpliced(place, 0, STARS.f) };
    const { picks } = differences.map(reverse).reduce(applyDifference, later);
    expect(picks.filter((pick) => pick !== STARS.f)).toEqual(before.picks);
    expect(picks).toContain(STARS.f);
  });
  fc.assert(property, { seed: 32, numRuns: 300 });
});

test("an undo leaves what a command has changed meanwhile", async () => {
  const studio = await openStudio("abcd");
  await studio.judge(verdictOn(5, "kept"));
  await studio.place({ ...selection("c"), to: 0 });
  await studio.throwOut(selection("b"));
  await judgePalettes(studio.file, [toy.palette(6)], "kept");
  await pickToken(studio.file, { ...STARS.c, note: "C" });
  await pickToken(studio.file, STARS.e);
  await unpickToken(studio.file, STARS.d);
  for (const notes of ["Cabe", "abCe", "abCe"]) {
    await studio.undo();
    expect(await studio.notes()).toBe(notes);
  }
  expect((await studio.workshop.collection()).palettes).toMatchObject([{ seed: 6 }]);
});

test.each([
  [
    "seed 5",
    (studio) => studio.judge(verdictOn(5, "kept")),
    (file) => judgePalettes(file, [toy.palette(5)], "dropped"),
  ],
  [STARS.d.hash, (studio) => studio.star(STARS.d), (file) => pickToken(file, { ...STARS.d, note: "mine" })],
  ["The order", (studio) => studio.order({ stars: starsOf("cab") }), (file) => orderPicks(file, starsOf("bac"))],
  [
    "Shape=Squares",
    (studio) => studio.ask({ shares: ["Shape=Squares:20"] }),
    (file) => askShares(file, "releaseShares", [{ trait: "Shape", value: "Squares", percent: 30 }]),
  ],
])(
  "an undo never overwrites a later change to %s, and the step stays until it is given up",
  async (what, step, later) => {
    const studio = await openStudio("abc");
    await studio.skip({ seed: 7 });
    await step(studio);
    await later(studio.file);
    const text = studio.text();
    for (const _ of "uu") await expect(studio.undo()).rejects.toThrow(new RegExp(`${what}.* was changed since`));
    await studio.forget({ direction: "undo" });
    expect([await studio.undo(), studio.text()]).toEqual(["Undone: Skipped Toy7.", text]);
  },
);

test("an undo that fails while the file cannot be read is not used up", async () => {
  const studio = await openStudio();
  await studio.judge(verdictOn(5, "dropped"));
  await studio.own(RISO);
  const text = studio.text();
  writeFileSync(studio.file, "{");
  await expect(studio.undo()).rejects.toThrow("Cannot read the collection");
  writeFileSync(studio.file, text);
  expect(await studio.undo()).toBe("Undone: Saved Riso.");
  expect((await studio.workshop.collection()).palettes).toMatchObject([{ seed: 5, verdict: "dropped" }]);
});

test("a new step ends the redos, and two undos at once take two steps", async () => {
  const studio = await openStudio();
  for (const star of starsOf("abc")) await studio.star(star);
  await Promise.all([studio.undo(), studio.undo()]);
  expect(await studio.notes()).toBe("a");
  await studio.star(STARS.d);
  await expect(studio.redo()).rejects.toThrow("nothing to redo");
});

test("a ticket takes back its own step, and the ticket of that undo brings it back, even after other steps", async () => {
  const studio = await openStudio("ab");
  const { ticket } = await studio.unstar(STARS.a);
  await studio.star(STARS.c);
  const undone = await studio.workshop.history.reverse("undo", ticket);
  expect(await studio.notes()).toBe("abc");
  await studio.star(STARS.d);
  await studio.undo(undone.ticket);
  expect(await studio.notes()).toBe("bcd");
});

test("the saves of a note that is being typed are one step", async () => {
  const studio = await openStudio("ab");
  for (const note of ["B", "Bl", "Blue"]) await studio.star({ ...STARS.b, note });
  await studio.star({ ...STARS.a, note: "A" });
  for (const notes of ["aBlue", "ab"]) {
    await studio.undo();
    expect(await studio.notes()).toBe(notes);
  }
  await studio.redo();
  expect(await studio.notes()).toBe("aBlue");
});

test("stars that are given again come back with their notes, seeds and places", async () => {
  const studio = await openStudio("abcd");
  for (const star of starsOf("bc")) await studio.unstar(star);
  await studio.throwOut(selection("a"));
  for (const [{ hash }, notes] of [..."bca"].map((letter, at) => [STARS[letter], ["bd", "bcd", "abcd"][at]])) {
    expect((await studio.star({ hash })).text).toContain("The star is back");
    expect(await studio.notes()).toBe(notes);
  }
  expect((await studio.workshop.collection()).picks).toMatchObject(starsOf("abcd"));
});

test("a star that was given while a job ran is undone before the job, and until then U waits for the job", async () => {
  const studio = await openStudio();
  await studio.star(STARS.a);
  const finish = startJob(studio, "cd");
  await expect(studio.undo()).rejects.toThrow("still at work");
  await studio.star(STARS.b);
  await finish();
  for (const notes of ["acd", "a", ""]) {
    await studio.undo();
    expect(await studio.notes()).toBe(notes);
  }
});

test("a star can be undone after the studio has moved it from the quick build to the minified one", async () => {
  const studio = await openStudio("a");
  await studio.star(STARS.b);
  await studio.unstar(STARS.a);
  await studio.workshop.history.amendPicks(() => ({ edition: 9, scriptId: "0123abcd" }));
  await studio.undo();
  await studio.undo();
  expect((await studio.workshop.collection()).picks).toEqual([{ ...STARS.a, edition: 9, scriptId: "0123abcd" }]);
  await amendPicks(studio.file, () => ({ note: "by a command" }));
  await studio.redo();
  await expect(studio.redo()).rejects.toThrow("was changed since");
});

test("a skip and a change to the mix's shares are steps too, though they save nothing", async () => {
  const studio = await openStudio();
  const { history } = studio.workshop;
  await studio.skip({ seed: 7 });
  await studio.steer({ from: [], to: ["Shape=Squares:20"] });
  expect(history.describe()).toEqual({ undo: "Set Shape=Squares:20 in the mix", skipped: [7] });
  expect((await history.reverse("undo")).address).toEqual({ share: [] });
  expect((await history.reverse("undo")).address).toEqual({ candidate: ["7"] });
  expect(history.describe()).toEqual({ redo: "Skipped Toy7", skipped: [] });
});

test("an export is undone and redone, unless its file has been written since", async () => {
  const { file, workshop, undo, redo } = await openStudio();
  const path = `${file}.ts`;
  writeFileSync(path, "new");
  workshop.history.record({ label: "Exported", sources: [{ path, from: "old", to: "new" }] });
  expect([await undo(), readFileSync(path, "utf8")]).toEqual(["Undone: Exported.", "old"]);
  writeFileSync(path, "by a command");
  await expect(redo()).rejects.toThrow("was changed since");
  expect(readFileSync(path, "utf8")).toBe("by a command");
});

test("an export that moved the stars is not undone once its draft is sealed", async () => {
  const { file, workshop, undo } = await openStudio();
  const path = `${file}.ts`;
  writeFileSync(path, "new");
  workshop.history.record({ label: "Exported", sources: [{ path, from: "old", to: "new" }], draft: 2 });
  await expect(undo()).rejects.toThrow("sealed as edition 2");
  expect(readFileSync(path, "utf8")).toBe("new");
});

test("a dropped own palette is still offered, and the shares that name one follow its name", async () => {
  const studio = await openStudio();
  const asking = (value) => [{ trait: "Palette", value, percent: 5 }];
  await studio.own(RISO);
  for (const field of ["releaseShares", "mixShares"]) await askShares(studio.file, field, asking("Riso"));
  await studio.own({ ...RISO, seed: FIRST_OWN, name: "Ink" });
  expect(await studio.workshop.state()).toMatchObject({ releaseShares: asking("Ink"), mixShares: asking("Ink") });
  const { conflict } = await answerers(studio.workshop).conflict(new URLSearchParams("share=Palette=Ink:5&count=20"));
  expect(conflict.cause).toContain("Export the palettes");
  await studio.undo();
  expect(await studio.workshop.state()).toMatchObject({ releaseShares: asking("Riso"), mixShares: asking("Riso") });
  await studio.judge({ ...RISO, seed: FIRST_OWN, verdict: "dropped" });
  expect(await studio.workshop.state()).toMatchObject({ kept: [], droppedOwn: [{ ...RISO, seed: FIRST_OWN }] });
});
