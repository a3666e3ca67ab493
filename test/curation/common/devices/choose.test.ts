// Which driver is chosen, and what is remembered. A real one is tried in test/system.
import { readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { findBrowser } from "../../../../curation/common/browser/find.ts";
import { findFault, findOwnDriver } from "../../../../curation/common/devices/trial.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { scratchFolder } from "../../../support/cli.ts";

vi.mock("../../../../curation/common/browser/find.ts");
vi.mock("../../../../curation/common/devices/trial.ts");

const CARD = { name: "A card", flags: ["--enable-gpu"] };
const [first, second] = [await loadEdition(1), await loadEdition(2)];
let folder: string;

beforeEach(() => {
  folder = scratchFolder();
  writeFileSync(join(folder, "browser"), "one version");
  vi.stubEnv("SHOAL_CACHE", folder);
  vi.stubEnv("SHOAL_TEST_DRIVER", "");
  vi.resetAllMocks();
  vi.mocked(findBrowser).mockResolvedValue({ path: join(folder, "browser"), shell: false });
  vi.mocked(findOwnDriver).mockResolvedValue(CARD);
});

/** As a new process would run. Gives each driver that `work` was handed, and what was said. */
async function command({
  scripts = [second],
  ownDriver = true,
  load = { pictures: 500 },
  work = (_driver, _errors) => {},
} = {}) {
  vi.resetModules();
  const { withDriver } = await import("../../../../curation/common/devices/choose.ts");
  const errors = await import("../../../../curation/common/browser/driver.ts");
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const used = [];
  try {
    await withDriver(scripts, { ownDriver, ...load }, async (driver) => {
      used.push(driver.name ?? "software");
      work(driver, errors);
    });
    return { used, said: write.mock.calls.join("") };
  } finally {
    write.mockRestore();
  }
}

const verdictPath = () => join(folder, "drivers-1", readdirSync(join(folder, "drivers-1"))[0]);
const tests = () => vi.mocked(findFault).mock.calls.length;

test("a driver that passes paints, is named, and is tested once, for a draft too", async () => {
  expect(await command()).toEqual({ used: ["A card"], said: expect.stringContaining("Painting with A card.") });
  expect((await command({ scripts: [{ ...second, edition: 3, draft: "1a2b3c4d" }] })).used).toEqual(["A card"]);
  expect(tests()).toBe(1);
});

test("only a job that repays the test sets it off, and a small one then goes by the verdict", async () => {
  const [print, film] = [
    { pictures: 1, pixels: 2400 * 3000 },
    { pictures: 360, pixels: 1080 * 1350 },
  ];
  for (const load of [print, { pictures: 24 }]) {
    expect(await command({ load })).toEqual({ used: ["software"], said: expect.stringContaining("would take longer") });
  }
  expect(findOwnDriver).not.toHaveBeenCalled();
  expect((await command({ load: film })).used).toEqual(["A card"]);
  expect([(await command({ load: print })).used, tests()]).toEqual([["A card"], 1]);
});

test("SHOAL_TEST_DRIVER has it tested for any job", async () => {
  vi.stubEnv("SHOAL_TEST_DRIVER", "1");
  expect([(await command({ load: { pictures: 1 } })).used, tests()]).toEqual([["A card"], 1]);
});

test.each([
  ["the browser has changed", () => writeFileSync(join(folder, "browser"), "another version")],
  ["the verdict is a month old", () => utimesSync(verdictPath(), 0, Date.now() / 1000 - 31 * 86_400)],
  ["the verdict is damaged", () => writeFileSync(verdictPath(), '{"driver":{"name":"A card"}}')],
])("it is tested again when %s", async (_when, change) => {
  await command();
  change();
  expect([(await command()).used, tests()]).toEqual([["A card"], 2]);
});

test("one that fails never paints, and each command says why", async () => {
  vi.mocked(findFault).mockResolvedValue("stairs");
  for (const { used, said } of [await command(), await command()]) {
    expect(used).toEqual(["software"]);
    expect(said).toContain(`software WebGL: A card failed the device test (stairs). Delete ${verdictPath()}`);
  }
  expect(tests()).toBe(1);
});

test("software paints, with no test, when it is asked for, beside edition 1, and where there is no other", async () => {
  expect(await command({ ownDriver: false })).toEqual({ used: ["software"], said: "Painting with software WebGL.\n" });
  expect((await command({ scripts: [second, first] })).said).toContain("software WebGL: edition 1 has no device test");
  vi.mocked(findOwnDriver).mockResolvedValue(undefined);
  expect((await command()).said).toContain("software WebGL: this machine has no driver of its own");
  expect(tests()).toBe(0);
});

test("when the driver gives up, the work is done again with software, and any other error is passed on", async () => {
  const giveUp = ({ name }, { DriverError }) => {
    if (name) throw new DriverError("WebGL failed.");
  };
  expect(await command({ work: giveUp })).toEqual({
    used: ["A card", "software"],
    said: expect.stringMatching(/Warning: WebGL failed.*\nPainting with software WebGL: A card gave up/),
  });
  await expect(command({ work: () => expect.fail("The disk is full.") })).rejects.toThrow("The disk is full.");
});

test("a driver that has taken another's place is tested before it paints", async () => {
  await command();
  vi.mocked(findOwnDriver).mockResolvedValue({ ...CARD, name: "A new card" });
  const work = ({ name }, { DriverChanged }) => {
    if (name === CARD.name) throw new DriverChanged("It is another.");
  };
  expect([(await command({ work })).used, tests()]).toEqual([["A card", "A new card"], 2]);
});
