import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { packFxhash } from "../../../../build/fxhash.ts";
import { PACKAGE_ROOT } from "../../../../curation/common/core/files.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { checkScript, standIn } from "../../../support/stand-in.ts";

const sound = packFxhash(PACKAGE_ROOT, standIn());
const files = unzipSync(sound);
const page = Buffer.from(files["index.html"]).toString();
const SDK_TAG = '<script src="./fxhash.min.js"></script>';
const changed = (name, text) => zipSync({ ...files, [name]: strToU8(text) });

function checkZip(bytes) {
  const zip = join(scratchFolder(), "fxhash.zip");
  writeFileSync(zip, bytes);
  return checkScript("zip", standIn(), { zip });
}

test("passes the zip that the build makes", async () => {
  expect(await checkZip(sound)).toBe("passed: index.html, fxhash.min.js, shoal.min.js");
});

test.each([
  ["an older script", changed("shoal.min.js", standIn("Left", "Port")), "another script"],
  ["a stray file", changed(".DS_Store", ""), "holds .DS_Store"],
  ["a changed SDK", changed("fxhash.min.js", "window.$fx = {}"), "not the SDK's unchanged file"],
  ["the SDK in the body", changed("index.html", page.replace(SDK_TAG, "") + SDK_TAG), "head does not load"],
  ["a link to the outside", changed("index.html", `${page}<link href="//127.0.0.1/a.css">`), "needs //127.0.0.1/a.css"],
  ["an absolute path", changed("index.html", page.replace("./shoal", "/shoal")), "needs /shoal.min.js"],
  ["a zipped folder", zipSync({ shoal: files }), "no index.html at its root"],
  ["a file cut short", sound.subarray(0, 200), "cannot be read as a zip"],
])("catches %s", async (_, bytes, words) => {
  const finding = await checkZip(bytes);
  expect(finding).toMatch(/^failed: /);
  expect(finding).toContain(words);
});
