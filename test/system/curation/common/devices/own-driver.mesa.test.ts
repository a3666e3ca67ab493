// The commands on Mesa's driver, which stands in for a graphics card. It needs an installed Chromium.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { findBrowser } from "../../../../../curation/common/browser/find.ts";
import { findFault, findOwnDriver } from "../../../../../curation/common/devices/trial.ts";
import { loadEdition } from "../../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../../curation/common/stamps/find.ts";
import { comparePictures, decodePicture } from "../../../../../curation/release/check/pictures.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { lightTokens } from "../../../../support/tokens.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

const cache = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(cache, { recursive: true, force: true }));
const shoal = (...args: string[]) =>
  runShoal(args, { env: { SHOAL_CACHE: cache, SHOAL_SOFTWARE: "", SHOAL_TEST_DRIVER: "1" } });
const [HASH] = lightTokens(1);
const script = await loadEdition(2);

/** The script, with a `paint` of which `fault` is the body wherever Mesa is the driver. */
const faultyOnMesa = (fault: string) => `${script.code};{
  const gl = globalThis.document?.createElement("canvas").getContext("webgl2");
  const { paint } = shoal;
  if (gl?.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL).includes("llvmpipe"))
    shoal.paint = (canvas, hash, options) => { ${fault} };
}`;

async function render(folder: string, ...more: string[]) {
  const { code, stdout, stderr } = await shoal("render", HASH, "--out", folder, ...more);
  expect(code, stderr).toBe(0);
  const png = readFileSync(stdout.trim());
  return { stderr, png, driver: readStamp(png).extra.driver };
}

test("render tests the driver once, paints with it, stamps it, and --software takes no file of it", async () => {
  const folder = scratchFolder();
  const own = await render(folder, "--width", "600");
  expect(own.stderr).toMatch(/takes the device test first.*Painting with .*llvmpipe/s);
  expect(own.driver).toContain("llvmpipe");
  expect((await render(folder, "--width", "600")).stderr).toContain("Keeping 1 file");

  const software = await render(folder, "--width", "600", "--software");
  expect([software.stderr, software.driver]).toEqual([expect.stringContaining("with software WebGL."), undefined]);
  const { mean } = comparePictures(decodePicture(own.png), decodePicture(software.png));
  expect(mean).toSatisfy((levels) => levels > 0 && levels < 1.5);
});

test.each([
  ["sheet", HASH, "--out", join(cache, "sheet.png")],
  ["gallery", HASH, "--out", join(cache, "site")],
  ["compose", "--count", "1", "--seed", "tide", "--json"],
])("%s paints with it too", async (...args) => {
  expect(await shoal(...args)).toMatchObject({ code: 0, stderr: expect.stringMatching(/Painting with .*llvmpipe/) });
});

test("a driver that gives up in a print's second band has no part in the file", async () => {
  const code = faultyOnMesa('return options.top > 0 ? "plain" : paint(canvas, hash, options);');
  const asked = ["--size", "64x3200px", "--crop", "--bundle", writeToyScript(scratchFolder(), code)];
  const [fallen, software] = [
    await render(scratchFolder(), ...asked),
    await render(scratchFolder(), ...asked, "--software"),
  ];
  expect(fallen.stderr).toMatch(/Painting with .*llvmpipe.*Painting with software WebGL: .* gave up/s);
  expect(fallen.png.equals(software.png)).toBe(true);
});

test("a driver that puts a close view two pixels off fails the test", async () => {
  const code = faultyOnMesa(
    "return paint(canvas, hash, options.scale === 9000 ? { ...options, left: options.left + 2 } : options);",
  );
  const driver = await findOwnDriver(await findBrowser());
  const fault = await findFault(driver, { ...script, code }, async (_label, _total, work) =>
    work({ tick() {}, stop() {} }),
  );
  expect(fault).toMatch(/^"Close" of 0x\w+ is [\d.]+ levels apart/);
});
