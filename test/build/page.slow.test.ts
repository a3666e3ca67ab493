// index.html, and an artwork's page that is made from it: which token an address shows, and what the page says of it.
import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { printPage } from "../../build/artwork/page.ts";
import { withDraft, withEditions } from "../../build/drafts.ts";
import { readRegister } from "../../build/register.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { readStamp } from "../../curation/common/stamps/find.ts";
import { runShoal, scratchFolder } from "../support/cli.ts";
import { levelsApart, readPng } from "../support/print.ts";
import { HASH, useVisitor } from "../support/visitor.ts";

const { visit, browser } = useVisitor();
const read = (path) => readFileSync(join(PACKAGE_ROOT, path), "utf8");
const [PAGE, FIRST, SECOND] = ["index.html", "dist/edition-1.min.js", "dist/edition-2.min.js"].map(read);
const OTHER = `0x${"5a9c".repeat(16)}`;
const TEZOS = "ooYn1zQUu5pJtpSP6xQAgg6uCc7oDkFCjDfEHHZsgGhFcM5NGcK";
const TINY = { viewport: { width: 40, height: 50 } };

/** Reads its address as narrowly as edition 1 does, and paints nothing. */
const narrow = (name, more = "") =>
  `globalThis.shoal = { name: "${name}", edition: 1, hash: new URLSearchParams(location.search).get("hash"), ${more} };`;
const sealed = (edition, id, artwork?) => ({ edition, sha256: id.padEnd(64, "0"), aliases: [], artwork });

async function shownBy(page) {
  return page.evaluate(() => ({
    ...(globalThis.shoal && { name: shoal.name ?? shoal.edition, hash: shoal.hash, draft: shoal.draft }),
    said: [...document.querySelectorAll("body > p")].map((label) => label.textContent).join("\n"),
  }));
}

const SITES = {
  "Shoal's page": {
    path: "index.html",
    files: {
      "index.html": withEditions(withDraft(PAGE), [...readRegister(PACKAGE_ROOT).slice(0, 2), sealed(3, "aaaaaaaa")]),
      "dist/shoal.min.js": narrow("build"),
      "dist/edition-3.min.js": narrow("own"),
    },
    own: 3,
  },
  "an artwork's page": {
    path: "dist/index.html",
    files: {
      "dist/index.html": printPage(PAGE, { title: "Slack", controls: false }, [sealed(1, "aaaaaaaa", "Slack")]),
      "dist/script.min.js": narrow("build"),
      "dist/edition-1.min.js": narrow("own"),
    },
    own: 1,
  },
};

describe.each(Object.entries(SITES))("%s", (_name, { path, files, own }) => {
  /** One page for all the addresses of a test. */
  async function opener() {
    const site = { ...files, "dist/drafts/bbbbbbbb.min.js": narrow("draft") };
    const page = await visit({ files: site, entry: path }, TINY);
    const base = page.url();
    const open = async (ending) => {
      await page.goto("about:blank");
      await page.goto(base + ending);
      return shownBy(page);
    };
    return { page, open };
  }

  test("shows the token of each form of an address, and says nothing", async () => {
    const { open } = await opener();
    const forms = ["?hash=H.", "?H", "?H).", "#H", "?token=H", "#token=H", "?fxhash=H", "?a=1&amp;HASH=%22H%22"];
    for (const form of [...forms, "#hash=H", "?hash=&token=H", "#?hash=H", "?hash=H#token=H"]) {
      expect(await open(form.replace(/\bH\b|(?<=%22)H/g, HASH)), form).toEqual({ name: "build", hash: HASH, said: "" });
    }
    expect(await open(`?${TEZOS}`)).toEqual({ name: "build", hash: TEZOS, said: "" });
  });

  test("opens the script that a link names, and leaves an address that names it too", async () => {
    const { page, open } = await opener();
    const links = [`?edition=${own}.`, `#of=${own}`, `#of=${own}-aaaaaaaa`, `?EDITION=edition-${own}`];
    for (const link of links) {
      expect(await open(`${link}&token=${HASH}&hashSeed=0x1`), link).toEqual({ name: "own", hash: HASH, said: "" });
      expect(new URL(page.url()).search).toBe(`?hash=${HASH}&edition=${own}-aaaaaaaa&hashSeed=0x1`);
    }
    expect(await open(`#token=${HASH}&of=draft-aaaaaaaa`)).toEqual({ name: "own", hash: HASH, said: "" });
    for (const link of ["#of=draft-bbbbbbbb", "?draft=BBBBBBBB", `?edition=${own}&draft=bbbbbbbb`]) {
      const shown = { name: "draft", hash: HASH, draft: "bbbbbbbb", said: "Draft bbbbbbbb" };
      expect(await open(`${link}&hash=${HASH}`), link).toEqual(shown);
    }
  });

  test("says where the picture is not that of one whole hash", async () => {
    const { open } = await opener();
    for (const form of ["?hash=", "?", "#token="]) {
      expect((await open(form + HASH.slice(0, -3))).said, form).toContain("no whole hash");
    }
    expect((await open(`?edition=${own}`)).said).toBe("No hash found: a random token");
    expect((await open(`?hash=${HASH}#token=${OTHER}`)).said).toContain("more than one hash");
    expect((await open("?draft=bbbbbbbb&set=Shape=Squares")).said.split("\n")).toHaveLength(3);
  });

  test("follows an address that changes only after its #", async () => {
    const { page } = await opener();
    await page.evaluate(`location.hash = "token=${OTHER}"`);
    await vi.waitFor(async () => expect(await shownBy(page)).toEqual({ name: "build", hash: OTHER, said: "" }), 10_000);
  });
});

const REAL = { "index.html": withDraft(PAGE), "dist/shoal.min.js": SECOND, "dist/edition-1.min.js": FIRST };

test.each([
  [`?edition=1&hash=${HASH}.`, 1],
  [`#token=${HASH.toUpperCase()}&of=1`, 1],
  [`?${HASH}`, 2],
])("the real scripts show the token of %s", async (ending, name) => {
  const page = await visit({ files: REAL, entry: `index.html${ending}` }, TINY);
  expect(await shownBy(page)).toEqual({ name, hash: HASH, said: "" });
});

test("a gallery's link keeps its choices, and a script that warns by itself is not echoed", async () => {
  const page = await visit({ files: REAL, entry: `index.html#token=${HASH}&set=Break=Band+to+dust` }, TINY);
  expect(await page.evaluate("shoal.set")).toEqual({ Break: "Band to dust" });
  await page.goto(new URL("index.html", page.url()).href);
  expect((await shownBy(page)).said).toBe("No hash found: a random token");
});

test("a picture that is saved from edition 1 is printed by edition 1, whatever it is called", async () => {
  const folder = scratchFolder();
  const session = await browser().target().createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath: folder });
  const page = await visit({ files: REAL, entry: `index.html?edition=1&hash=${HASH}` }, TINY);
  await page.keyboard.type("1s");
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual([`shoal-${HASH}.png`]), 60_000);
  const saved = join(folder, "mine.png");
  renameSync(join(folder, `shoal-${HASH}.png`), saved);
  expect(readStamp(readFileSync(saved))).toMatchObject({ hash: HASH, edition: 1 });
  const { stdout } = await runShoal(["render", saved, "--width", "1000", "--software", "--out", folder]);
  expect(levelsApart(readPng(saved).data, readPng(stdout.trim()).data).mean).toBeLessThan(1);
});
