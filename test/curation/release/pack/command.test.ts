import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { packFxhash } from "../../../../build/fxhash.ts";
import { PACKAGE_ROOT } from "../../../../curation/common/core/files.ts";
import { STAND_INS } from "../../../../curation/release/check/stand-ins.ts";
import { readSdk } from "../../../../curation/release/pack/sdk.ts";
import { HOSTILE_TITLE } from "../../../support/artwork.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { runHere } from "../../../support/in-process.ts";
import { standIn } from "../../../support/stand-in.ts";

const EDITION = readFileSync(join(PACKAGE_ROOT, "dist/edition-2.min.js"), "utf8");
const [HIGHLIGHT, BOOTLOADER] = [STAND_INS.highlight.sdk, STAND_INS.bootloader.sdk];

/** Packs edition 2, or `code`. */
async function pack(host: string, { sdk, code, name = host === "aleatory" ? "out.html" : "out.zip" } = {}) {
  const folder = scratchFolder();
  const fileWith = (file: string, text) => {
    writeFileSync(join(folder, file), text);
    return join(folder, file);
  };
  const out = join(folder, name);
  const args = ["pack", "--host", host, "--out", out, "--bundle", code ? fileWith("script.js", code) : "edition-2"];
  return { out, ...(await runHere(sdk === undefined ? args : [...args, "--sdk", fileWith("sdk.js", sdk)])) };
}

const textsIn = (zip: string) =>
  Object.fromEntries(Object.entries(unzipSync(readFileSync(zip))).map(([name, file]) => [name, strFromU8(file)]));

test.each([
  ["verse", undefined, {}],
  ["highlight", HIGHLIGHT, { "hl-gen.js": HIGHLIGHT, "watch.js": expect.any(String) }],
  [
    "bootloader",
    BOOTLOADER,
    {
      "bootloader.js": BOOTLOADER,
      "watch.js": expect.any(String),
      "manifest.json": expect.stringContaining('"trigger"'),
    },
  ],
])("the zip for %s holds its page and the unchanged scripts", async (host, sdk, more) => {
  const { code, stdout, stderr, out } = await pack(host, { sdk });
  expect([code, stdout]).toEqual([0, `${out}\n`]);
  expect(stderr).not.toContain("Warning");
  const text = expect.any(String);
  expect(textsIn(out)).toEqual({ "index.html": text, "adapter.js": text, "shoal.min.js": EDITION, ...more });
});

test("Aleatory's page holds the unchanged script, and fxhash's zip is the build's", async () => {
  expect(readFileSync((await pack("aleatory")).out, "utf8")).toContain(`<script>${EDITION}</script>`);
  expect(readFileSync((await pack("fxhash")).out).equals(packFxhash(PACKAGE_ROOT, EDITION))).toBe(true);
});

test("an artwork's pack has its title as text and its format, and a draft gets a warning", async () => {
  const code = standIn("edition: 1,", `edition: 1, title: ${JSON.stringify(HOSTILE_TITLE)}, artwork: {}, aspect: 2,`);
  const { out, stderr } = await pack("bootloader", { code, sdk: BOOTLOADER });
  const files = textsIn(out);
  expect(files["index.html"]).toContain(
    "<title>=Mörk &quot;水&quot; &lt;/script&gt;&lt;b&gt;&amp;amp; $&amp; &lt;!--</title>",
  );
  const { width, height } = JSON.parse(files["manifest.json"]).capture.viewPortDimension;
  expect(width / height).toBeCloseTo(2);
  expect(stderr).toMatch(/Warning: The script is draft \w+, not a sealed edition/);
});

test("a host's script that Windows saved gives the same zip", async () => {
  const saved = Buffer.from(`\ufeff${HIGHLIGHT.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(textsIn((await pack("highlight", { sdk: saved })).out)["hl-gen.js"]).toBe(HIGHLIGHT);
});

test.each([
  ["highlight", {}, "Get hl-gen.js from"],
  ["bootloader", {}, "Get bootloader.js from"],
  ["highlight", { sdk: " \n" }, "it is empty"],
  ["highlight", { sdk: `\n<!DOCTYPE html><pre>${HIGHLIGHT}</pre>` }, "it is a web page"],
  ["highlight", { sdk: "404: Not Found" }, "is not JavaScript"],
  ["highlight", { sdk: HIGHLIGHT.slice(0, -9) }, "it is cut short"],
  ["highlight", { sdk: "hl.token.setTraits({}); hl.token.capturePreview();" }, "some other script"],
  ["highlight", { sdk: BOOTLOADER }, "it is bootloader's script"],
  ["fxhash", { sdk: HIGHLIGHT }, "it is Highlight's script"],
  ["fxhash", { sdk: EDITION }, "some other script"],
  ["verse", { sdk: HIGHLIGHT }, "Leave out --sdk"],
  ["aleatory", { sdk: HIGHLIGHT }, "Leave out --sdk"],
  ["aleatory", { name: "out.zip" }, "must end in .html"],
  ["verse", { name: "out.html" }, "must end in .zip"],
  ["aleatory", { code: standIn("Left", "</script>") }, "cannot stand inside a page"],
])("%s refuses bad input, and writes nothing (%#)", async (host, options, reason) => {
  const { code, stderr, out } = await pack(host, options);
  expect(stderr).toContain(reason);
  expect([code, existsSync(out)]).toEqual([2, false]);
});

test("a host's script that is not there is named", async () => {
  await expect(readSdk("highlight", join(scratchFolder(), "hl-gen.js"))).rejects.toThrow("no such file");
  await expect(readSdk("fxhash")).rejects.toThrow("Get fxhash.min.js from");
});

test.each(["sdk", "bundle"])("--out does not overwrite the file of --%s, even by a link", async (option) => {
  const folder = scratchFolder();
  const [sdk, bundle, out] = ["sdk", "bundle", "out.zip"].map((name) => join(folder, name));
  writeFileSync(sdk, HIGHLIGHT);
  writeFileSync(bundle, standIn());
  symlinkSync(join(folder, option), out);
  const { code, stderr } = await runHere([
    "pack",
    "--host",
    "highlight",
    "--sdk",
    sdk,
    "--bundle",
    bundle,
    "--out",
    out,
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("would overwrite")]);
  expect([readFileSync(sdk, "utf8"), readFileSync(bundle, "utf8")]).toEqual([HIGHLIGHT, standIn()]);
});
