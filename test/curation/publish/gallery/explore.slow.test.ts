// A visitor deals, designs and keeps tokens, and the artist's studio takes them.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { planExploring } from "../../../../curation/publish/gallery/exploring.ts";
import { violationsIn } from "../../../support/axe.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import {
  click,
  coloursOf,
  DESKTOP,
  overflowOf,
  PHONE,
  soon,
  textOf,
  textsOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { hostFolder } from "../../../support/static-host.ts";
import { toyHash, writeToyScript } from "../../../support/toy-script.ts";
import { designableToy, useStudio } from "../../curate/studio/studio.ts";

const TOY = designableToy();
const { shoal: toy, id } = runScript(TOY);
const visit = useBrowser();
const studio = useStudio(TOY);
const site = mkdtempSync(join(tmpdir(), "test-shoal-"));
const dealt = Array.from({ length: 400 }, (_, index) => mintableToken("tide", index));
const circles = dealt.find(({ hash }) => toy.traits(hash).Shape === "Circles");
const SQUARES = { Shape: "Squares" };
const SHOWN = ".stage .picture[aria-busy=false]";

const open = (address: string, viewport = DESKTOP, prepare?) =>
  visit(`${pathToFileURL(site)}/index.html${address}`, viewport, prepare);
const linkIn = (page, within: string) => page.$eval(`${within} .share input`, ({ value }) => value);
const addressOf = ({ hash, hashSeed }, rest = "") => `#view=explore&token=${hash}&hashSeed=${hashSeed}${rest}`;
async function write(code: string, out: string, hash = toyHash("1")) {
  const bundle = writeToyScript(out, code);
  const ran = await runShoal(["gallery", hash, "--bundle", bundle, "--tile", "60", "--explore", "--out", out]);
  expect(ran.code, ran.stderr).toBe(0);
}

beforeAll(() => write(TOY, site));
afterAll(() => rmSync(site, { recursive: true, force: true }));

test("a site offers the values that are dealt, or else the traits that owners may choose", () => {
  const offered = (more: string) => planExploring(runScript(`${TOY};${more}`)).values;
  expect(offered("")).toEqual({ Shape: ["Circles", "Squares"], Motif: ["None", "Spiral"] });
  expect(offered('shoal.artwork = { owner: ["Size"] }')).toEqual({ Size: ["Small", "Large", "Huge"] });
});

test("tokens come without end, are marked as not minted, and can be filtered", async () => {
  const page = await open("#view=explore&seed=tide");
  await soon(async () => (await tilesOf(page))[0]).toBe(dealt[0].hash);
  expect([new Set(await textsOf(page, ".tile .aside")), await violationsIn(page)]).toEqual([
    new Set(["not minted"]),
    [],
  ]);
  const deepest = async () => {
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const last = (await tilesOf(page)).at(-1);
    return dealt.findIndex(({ hash }) => hash === last);
  };
  await soon(deepest).toBeGreaterThan(150);
  await click(page, 'input[value="Shape=Squares"]');
  const squares = dealt.map(({ hash }) => hash).filter((hash) => toy.traits(hash).Shape === "Squares");
  await soon(async () => (await tilesOf(page)).slice(0, 4)).toEqual(squares.slice(0, 4));
  await page.evaluate("location.hash += '&where=Motif=Spiral'");
  await soon(() => textOf(page, ".empty")).toContain("No tokens were found");
});

test.each([DESKTOP, PHONE])(
  "at $width px a design is kept across visits, and the studio stars it from the link or the list",
  async (viewport) => {
    const page = await open("#view=explore&seed=tide", viewport);
    await page.evaluate("localStorage.clear()");
    await click(page, `.tile[data-hash="${circles.hash}"]`);
    await click(page, "[data-trait=Shape] .control");
    await click(page, ".variant[data-value=Squares]");
    await soon(() => coloursOf(page, SHOWN)).toEqual([toy.colour(circles.hash, SQUARES)]);
    // Axe takes any link to the page's own # for a skip link, once it is scrolled out of sight.
    const violations = (await violationsIn(page)).filter((line) => !/^skip-link: .*a(\[aria-label=.*)?$/.test(line));
    expect(await textsOf(page, ".controls > li > .control > :first-child")).toEqual(["Shape", "Motif"]);
    expect([await textOf(page, ".unminted"), await overflowOf(page), violations]).toEqual(["not minted", 0, []]);
    await click(page, ".keep-large");
    const own = await linkIn(page, ".large");
    await click(page, ".steps button:last-child");
    const other = dealt.find((token) => token !== circles);
    await click(page, `.tile[data-hash="${other.hash}"] + .keep`);

    const again = await open("#view=favourites", viewport);
    await soon(() => coloursOf(again, ".tile .picture[aria-busy=false]")).toEqual([
      toy.colour(circles.hash, SQUARES),
      toy.colour(other.hash),
    ]);
    expect([(await overflowOf(again)) <= 0, await violationsIn(again)]).toEqual([true, []]);
    const downloadPath = scratchFolder();
    const session = await again.browser().target().createCDPSession();
    await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
    await click(again, "::-p-text(Download the list)");
    await soon(() => readdirSync(downloadPath)).toEqual(["shoal-favourites.txt"]);
    const all = await linkIn(again, ".kept");
    await again.evaluate("localStorage.clear()");
    const friend = await visit(all, viewport);
    await soon(() => tilesOf(friend)).toEqual([circles.hash, other.hash]);

    const stars = [{ ...circles, set: SQUARES, scriptId: id }, other];
    for (const [body, expected] of [
      [own, stars.slice(0, 1)],
      [all, stars],
      [readFileSync(join(downloadPath, "shoal-favourites.txt")), stars],
    ]) {
      rmSync(studio.file, { force: true });
      const response = await fetch(`${studio.url}api/list?name=list`, {
        method: "POST",
        body,
        headers: { origin: new URL(studio.url).origin },
      });
      expect(response.status, await response.text()).toBe(200);
      expect((await studio.saved()).picks).toMatchObject(expected);
    }
  },
);

test.each([
  ["&set=Size=Huge", "Size=Huge cannot be chosen here."],
  ["&set=constructor=1", "constructor=1 cannot be chosen here."],
  ["&set=Shape=Squares&set=Motif=Spiral", "Shape=Squares cannot go with Motif=Spiral."],
])("%s shows the dealt token, says why, and is not passed on", async (choices, reason) => {
  const page = await open(addressOf(circles, choices));
  await soon(() => textOf(page, ".large [role=alert]")).toBe(`${reason} This is the token without those choices.`);
  await soon(() => coloursOf(page, SHOWN)).toEqual([toy.colour(circles.hash)]);
  expect(await linkIn(page, ".large")).not.toContain("set=");
});

test("after a new script, a favourite stays if its picture does, and is named if it does not", async () => {
  const out = scratchFolder();
  await write(TOY, out);
  const { url } = await hostFolder(out);
  const page = await visit(`${url}#view=explore&seed=tide`);
  const other = dealt.find((token) => token !== circles);
  for (const { hash } of [circles, other]) await click(page, `.tile[data-hash="${hash}"] + .keep`);
  await soon(() => page.evaluate("Object.values(localStorage).filter((value) => value.includes(' ')).length")).toBe(2);

  // The new script holds a design for the one, and gives the other a new colour.
  const recoloured = `const { colour } = shoal; shoal.colour = (hash, set) => (hash === "${circles.hash}" ? "#123456" : colour(hash, set));`;
  await write(designableToy({ [other.hash]: { Motif: "Spiral" } }) + recoloured, out);
  const later = await visit(`${url}#view=favourites`);
  await soon(() => tilesOf(later)).toEqual([other.hash]);
  await soon(() => coloursOf(later, ".tile .picture[aria-busy=false]")).toEqual([toy.colour(other.hash)]);
  expect(await textsOf(later, ".lost li")).toEqual([expect.stringContaining(`found with draft ${id}`)]);
  expect(decodeURIComponent(await linkIn(later, ".kept"))).toContain(`of=draft-${id}&hashSeed=${circles.hashSeed}`);

  const linked = await visit(url + addressOf(circles, `&of=draft-${id}`));
  await soon(() => textOf(linked, ".not-shown")).toContain("no longer draws");
  expect(await linked.$(".large")).toBe(null);
  await click(linked, ".not-shown a");
  await soon(() => coloursOf(linked, SHOWN)).toEqual(["#123456"]);
});

test("an address that is cut short among its choices says so, and cannot be kept", async () => {
  const page = await open(addressOf(circles));
  await click(page, "[data-trait=Shape] .control");
  await click(page, ".variant[data-value=Squares]");
  await soon(() => page.url()).toContain("set=Shape");
  const cut = await visit(page.url().replace(/&set=.*/, "&se"));
  await soon(() => textOf(cut, ".large [role=alert]")).toContain("cut short");
  expect(await cut.$(".keep-large, .large .share")).toBe(null);
});

test("a link is followed from the box, and as a mail program may have escaped it", async () => {
  const address = addressOf(circles, "&set=Shape=Squares");
  const page = await open("#view=tokens");
  await click(page, ".hash-box input");
  await page.keyboard.sendCharacter(`https://example.org/${address}.`);
  await page.keyboard.press("Enter");
  const squares = [toy.colour(circles.hash, SQUARES)];
  await soon(() => coloursOf(page, SHOWN)).toEqual(squares);
  for (const escaped of [address.replaceAll("&", "&amp;"), `#${encodeURIComponent(address.slice(1))}`]) {
    const other = await open(escaped);
    await soon(() => coloursOf(other, SHOWN)).toEqual(squares);
  }
});

test("two designs of one token are warned of, and one that is let go stays in reach", async () => {
  const page = await open(addressOf(circles));
  await page.evaluate("localStorage.clear()");
  await click(page, ".keep-large");
  await page.evaluate("location.hash += '&set=Shape=Squares'");
  await click(page, ".keep-large[aria-pressed=false]");
  await soon(() => textOf(page, ".large [role=alert]")).toContain("only one can be minted");
  await page.evaluate("location.hash = 'view=favourites'");
  await soon(() => textOf(page, ".kept .alarm")).toContain("only one of those can be minted");
  await click(page, ".kept .keep");
  await soon(() => page.$$eval(".keep", (all) => all.map(({ ariaPressed }) => ariaPressed))).toEqual(["false", "true"]);
  expect(await page.$(".kept .alarm")).toBe(null);
  await page.evaluate("localStorage.clear()");
});

test("a token that the site's list has come to hold is no longer called unminted, and its hash is taken", async () => {
  const out = scratchFolder();
  await write(TOY, out, circles.hash);
  const page = await visit(`${pathToFileURL(out)}/index.html${addressOf(circles)}`);
  await soon(() => textOf(page, ".unminted")).toBe("in the gallery");
  await page.evaluate("location.hash += '&set=Shape=Squares'");
  await click(page, ".large ::-p-text(so it cannot be minted)");
  await page.waitForSelector(".large .downloads");
});

test("where nothing can be stored, favourites last for the visit, and the page says so", async () => {
  const refusing = 'Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })';
  const page = await open("#view=explore&seed=tide", DESKTOP, (page) => page.evaluateOnNewDocument(refusing));
  await click(page, ".keep");
  await click(page, ".to-favourites");
  await soon(() => tilesOf(page)).toEqual([dealt[0].hash]);
  expect(await textOf(page, "[role=alert]")).toContain("will not store your favourites");
});

test("where the script does not come, the page says so, and can try again", async () => {
  const host = Object.assign(await hostFolder(site), { failing: /kit\.js/ });
  const page = await visit(`${host.url}#view=explore&seed=tide`);
  await soon(() => textOf(page, "[role=alert]")).toContain("kit.js did not load");
  host.failing = /^$/;
  await click(page, "::-p-text(Try again)");
  await soon(async () => (await tilesOf(page))[0]).toBe(dealt[0].hash);
});
