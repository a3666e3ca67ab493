// Designing a token in the page, by mouse, keyboard and touch.
import { expect, test } from "vitest";
import { readArguments } from "../../../../curation/common/choosing/sources.ts";
import { pickToken } from "../../../../curation/common/collection/edits.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { violationsIn } from "../../../support/axe.ts";
import {
  click,
  coloursOf,
  DESKTOP,
  openedIn,
  overflowOf,
  PHONE,
  soon,
  textOf,
  textsOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { toyHash } from "../../../support/toy-script.ts";
import { designableToy, TOY_EDITION, useStudio } from "./studio.ts";

const [SPIRAL, CARRIED] = [toyHash("10", "336699"), toyHash("2", "996633")];
const code = designableToy({ [CARRIED]: { Size: "Large" } });
const { shoal } = runScript(code);
const studio = useStudio(code);
const visit = useBrowser();
const SERIES = seededHashes("a", 6);
const open = (address = "", viewport = DESKTOP) => visit(`${studio.url}#seed=a${address}`, viewport);
const picks = async () => (await studio.saved()).picks;
const setIn = (page) => page.evaluate(() => new URLSearchParams(location.hash.slice(1)).getAll("set"));
const control = (trait: string) => `[data-trait=${trait}] .control`;
const variant = (value: string) => `.variant[data-value=${value}]`;
const shows = (page, hash: string, set?) =>
  soon(() => coloursOf(page, ".stage .picture[aria-busy=false]")).toEqual([shoal.colour(hash, set)]);
const press = async (page, ...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};

test("pointing at a trait shows the token in each value, a click takes one, and Back takes it back", async () => {
  const page = await open(`&token=${SPIRAL}`);
  await (await page.waitForSelector(control("Shape"))).hover();
  const squares = { Shape: "Squares" };
  await soon(() => coloursOf(page, ".variant")).toEqual([shoal.colour(SPIRAL), shoal.colour(SPIRAL, squares)]);
  expect(await textsOf(page, ".variant")).toEqual(["Circles", "SquaresMotif becomes None"]);
  expect(await textOf(page, ".variant[aria-current=true]")).toBe("Circles");
  const everChosen = await page.evaluateHandle(() => {
    const values = new Set();
    const look = () =>
      document.querySelectorAll(".chosen .value-name").forEach((one) => void values.add(one.textContent));
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true, attributes: true });
    return values;
  });
  await click(page, variant("Squares"));
  await shows(page, SPIRAL, squares);
  expect(await textsOf(page, ".chosen .value-name")).toEqual(["Squares"]);
  expect(await everChosen.evaluate((values) => [...values])).toEqual(["Squares"]);

  await page.hover(control("Motif"));
  await soon(() => textOf(page, ".variant[aria-disabled=true]")).toContain("Shape=Squares cannot go with Motif=Spiral");
  await page.hover(control("Size"));
  await soon(() => textOf(page, variant("Huge"))).toContain("Does not show its Size");
  expect(await violationsIn(page)).toEqual([]);
  await click(page, variant("Large"));
  await soon(() => setIn(page)).toEqual(["Shape=Squares", "Size=Large"]);
  const link = await page.evaluate(() => location.href);
  expect(await readArguments([link])).toMatchObject([{ hash: SPIRAL, set: { ...squares, Size: "Large" } }]);

  await click(page, variant("Small"));
  await soon(() => setIn(page)).toEqual(["Shape=Squares"]);
  await page.hover(".facts h2");
  await page.waitForSelector(".variants", { hidden: true });
  await page.goBack();
  await shows(page, SPIRAL, { ...squares, Size: "Large" });
  await click(page, "::-p-text(Clear choices)");
  await shows(page, SPIRAL);

  await press(page, "Escape");
  await click(page, ".hash-box input");
  await page.keyboard.sendCharacter(link);
  await press(page, "Enter");
  await shows(page, SPIRAL, { ...squares, Size: "Large" });
});

test("the keyboard alone chooses and lets go, and its arrows and Escape stay within the traits", async () => {
  const [hash] = SERIES;
  const page = await open(`&token=${hash}`);
  await page.waitForSelector(control("Size"));
  await press(page, "t", "ArrowDown", "ArrowDown", "ArrowRight");
  await page.waitForSelector(`${variant("Small")}:focus`);
  await press(page, "ArrowRight", "Enter");
  await shows(page, hash, { Size: "Large" });
  await press(page, "Escape");
  await page.waitForSelector(`${control("Size")}[aria-expanded=false]:focus`);
  await press(page, ".");
  await shows(page, hash, { Size: "Large", Palette: "Toy22" });
  await press(page, "Delete");
  await soon(() => setIn(page)).toEqual(["Palette=Toy22"]);
  await press(page, ",");
  await soon(() => setIn(page)).toEqual([]);
  await press(page, "t", "ArrowRight");
  await soon(() => openedIn(page)).toBe(SERIES[1]);
});

test("on a phone a tap opens a trait's pictures, and another takes one", async () => {
  const page = await open(`&token=${SPIRAL}`, PHONE);
  await (await page.waitForSelector(control("Size"))).tap();
  await (await page.waitForSelector(`${variant("Large")} img`)).tap();
  await shows(page, SPIRAL, { Size: "Large" });
  expect([await overflowOf(page), await violationsIn(page)]).toEqual([0, []]);
});

test.each([
  ["&set=Shape=Stars", 'Shape has no value "Stars"'],
  ["&set=Shape=Squares&set=Motif=Spiral", "Shape=Squares cannot go with Motif=Spiral"],
])("a bad choice in an address shows the dealt token, and says why (%s)", async (choices, why) => {
  const page = await open(`&token=${SPIRAL}${choices}`);
  await soon(() => textOf(page, ".refused")).toContain(why);
  await shows(page, SPIRAL);
  expect(await page.$(".notice.fault")).toBeNull();
});

test("a palette that an address names by its seed becomes a choice", async () => {
  const page = await open(`&token=${SPIRAL}&palette=22`);
  await soon(() => setIn(page)).toEqual(["Palette=Toy22"]);
  await shows(page, SPIRAL, { Palette: "Toy22" });
});

test("the script's own choices show as chosen and can be let go, and an older script says that it has none", async () => {
  const page = await open(`&token=${CARRIED}&against=edition-1&before=on`);
  await soon(() => textOf(page, ".stage")).toContain("Edition 1 takes no choices");
  expect(await page.$(".stage img")).toBeNull();
  await press(page, "b");
  await click(page, "[data-trait=Size].chosen .let-go");
  await soon(() => setIn(page)).toEqual(["Size="]);
  await shows(page, CARRIED, { Size: "" });
});

test("S stars the design on show, moves the star from another, and takes it away from its own", async () => {
  const [hash] = SERIES;
  await pickToken(studio.file, { hash, edition: TOY_EDITION, note: "kept", set: { Size: "Large" } });
  const page = await open();
  await click(page, ".other-design");
  await shows(page, hash, { Size: "Large" });
  expect(await textOf(page, ".export-designs")).toMatch(/lacks the choices of 1 star.*bytes and .* gas/);
  await press(page, ".");
  const set = { Palette: "Toy22", Size: "Large" };
  await shows(page, hash, set);
  expect(await textOf(page, ".starred-otherwise a")).toBe("Size=Large");
  await press(page, "s");
  await soon(picks).toMatchObject([{ hash, note: "kept", set, digest: expect.any(String) }]);
  await soon(() => textOf(page, ".notice")).toContain("Moved the star");

  await press(page, "4");
  await soon(() => coloursOf(page, ".hung")).toEqual([shoal.colour(hash, set)]);
  expect(await textOf(page, ".hung .designed")).toBe("designed");
  await click(page, ".hung .tile");
  await shows(page, hash, set);
  await press(page, "s");
  await soon(picks).toEqual([]);
});

test("neither S nor a note stars an unmet token until the artist insists", async () => {
  const page = await open(`&token=${SPIRAL}&set=Size=Huge`);
  await soon(() => textOf(page, ".unmet")).toContain("does not show Size=Huge");
  await press(page, "s");
  await click(page, ".notice.fault ::-p-text(Dismiss)");
  await page.type(".star textarea", "odd");
  await page.waitForSelector(".notice.fault ::-p-text(Star it anyway)");
  expect(await picks()).toEqual([]);
  await click(page, ".unmet button");
  await soon(picks).toMatchObject([{ hash: SPIRAL, set: { Size: "Huge" }, note: "odd" }]);
  await page.goto(`${studio.url}#view=release`);
  await soon(() => textOf(page, ".hung .alarm")).toBe("Size not shown");
});

test("a trait is set for the whole grid, apart from the choices of the token that is open", async () => {
  const page = await open();
  const large = { Size: "Large" };
  const firstColours = async () => (await coloursOf(page, ".tile")).slice(0, 3);
  const inLarge = SERIES.slice(0, 3).map((hash) => shoal.colour(hash, large));
  await (await page.waitForSelector("[name=set]")).select("Size=Large");
  await soon(firstColours).toEqual(inLarge);
  expect([await setIn(page), await violationsIn(page)]).toEqual([["Size=Large"], []]);
  await page.focus(".tile");
  await press(page, "s");
  await soon(picks).toMatchObject([{ hash: SERIES[0], set: large }]);

  await press(page, "Enter");
  await click(page, "::-p-text(Clear choices)");
  await shows(page, SERIES[0]);
  expect((await readArguments([await page.evaluate(() => location.href)]))[0].set).toBeUndefined();
  await press(page, "ArrowRight");
  await shows(page, SERIES[1], large);
  await press(page, "Escape");
  await page.waitForSelector(".large", { hidden: true });
  expect([await setIn(page), (await tilesOf(page)).slice(0, 6)]).toEqual([["Size=Large"], SERIES]);
  await page.select("[name=set]", "Size=Huge");
  await soon(async () => (await textsOf(page, ".tile .alarm"))[0]).toBe("Size not shown");
  await click(page, ".chip.set");
  await soon(firstColours).toEqual(SERIES.slice(0, 3).map((hash) => shoal.colour(hash)));
});
