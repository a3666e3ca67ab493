// Shoal as a dependency of someone else's project. It needs git, and npm's cache or registry.
import { execFile } from "node:child_process";
import { hash } from "node:crypto";
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { loadScript } from "../../curation/common/script/script.ts";
import { OWN_PALETTES } from "../support/artwork.ts";
import { runShoal, startNode } from "../support/cli.ts";
import { copyWorkingTree } from "../support/working-tree.ts";

const HASH = `0x${"5e".repeat(32)}`;
const scratch = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const env = { ...process.env, npm_config_prefer_offline: "true", npm_config_audit: "false" };
const run = async (cwd, program, ...args) => (await promisify(execFile)(program, args, { cwd, env })).stdout;

async function tarball() {
  const name = await run(PACKAGE_ROOT, "npm", "pack", "--silent", "--pack-destination", scratch);
  return join(scratch, name.trim());
}

/** A repository of the files as they are now, committed or not. */
async function gitAddress() {
  const repository = join(scratch, "repository");
  copyWorkingTree(repository);
  const git = (...args) => run(repository, "git", "-c", "user.name=test", "-c", "user.email=", ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--quiet", "--message", "Shoal");
  return `git+${pathToFileURL(repository)}`;
}

/** Every path with the time of its last change. A folder's time tells of a file that came and went. */
const survey = (folder) =>
  ["", ...readdirSync(folder, { recursive: true })].map((path) => `${path} ${lstatSync(join(folder, path)).ctimeMs}`);

const PROGRAM = `import { scene, traits } from "shoal";
import { edition } from "shoal/edition-1";
import * as second from "shoal/edition-2";
console.log(JSON.stringify([traits("${HASH}"), scene("${HASH}").shapes.length, edition, second.edition]));`;

const TYPED_PROGRAM = `import { type Shape, scene, traits } from "shoal";
export { edition } from "shoal/edition-2";
export const first: Shape = scene("${HASH}").shapes[0];
export const values: string[] = Object.values(traits("${HASH}"));
// @ts-expect-error A radius is a number.
export const radius: string = first.r;`;

async function install(name: string, source: () => Promise<string>) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await run(project, "npm", "install", await source());
  return project;
}

let project: string;
let fromGit: string;
beforeAll(async () => {
  [project, fromGit] = await Promise.all([install("packed", tarball), install("cloned", gitAddress)]);
}, 300_000);

test("a git URL installs the same files as the packed file, and they run", async () => {
  const contents = (root) => {
    const folder = join(root, "node_modules/shoal");
    const paths = readdirSync(folder, { recursive: true }).filter((path) => lstatSync(join(folder, path)).isFile());
    return Object.fromEntries(paths.map((path) => [path, hash("sha256", readFileSync(join(folder, path)))]));
  };
  expect(contents(fromGit)).toEqual(contents(project));
  expect(readdirSync(join(fromGit, "node_modules"))).toEqual(readdirSync(join(project, "node_modules")));
  expect(await run(fromGit, join(fromGit, "node_modules/.bin/shoal"), "traits", HASH)).toContain(HASH);
});

test("the commands and the library work when installed", { timeout: 300_000 }, async () => {
  const modules = join(project, "node_modules");
  const installed = survey(modules);
  expect(
    installed.filter((path) => /^(shoal\/.*node_modules\/)?(@artblocks|@foundry-rs|viem|solc)\b/.test(path)),
  ).toEqual([]);

  const bin = join(modules, ".bin", "shoal");
  const shoal = (...args) => run(project, bin, ...args);
  const script = (await loadScript()).shoal;
  const traits = { ...script.traits(HASH) };
  expect(JSON.parse(await shoal("traits", HASH, "--json"))).toMatchObject([
    { hash: HASH, edition: script.edition, traits },
  ]);
  expect(await shoal("edition")).toMatch(/^edition-2 /m);
  await shoal("render", HASH, "--width", "100", "--out", "prints");
  await shoal("render", HASH, "--width", "100", "--bundle", "edition-1", "--format", "jpeg", "--out", "prints");
  expect(JSON.parse(await shoal("traits", `prints/${HASH}.jpg`, "--json"))).toMatchObject([{ hash: HASH, edition: 1 }]);
  await shoal("render", HASH, "--format", "plot", "--out", "prints");
  await shoal("palettes", "add", "Riso", "#ff48b0 #0078bf");
  await shoal("sheet", `prints/${HASH}.png`, "--out", "sheet.png");
  await shoal("gallery", HASH, "--out", "site");
  for (const file of ["sheet.png", "site/index.html"]) expect(lstatSync(join(project, file)).size).toBeGreaterThan(200);

  const studio = startNode([bin, "studio", "--port", "0"], { cwd: project });
  onTestFinished(() => void studio.child.kill());
  await expect.poll(() => studio.output.stdout + studio.output.stderr, { timeout: 60_000 }).toContain("are saved in");
  expect(studio.output.stderr).toContain(join(project, "shoal-collection.json"));
  const address = /http:\S+/.exec(studio.output.stdout)[0];
  const page = await (await fetch(address)).text();
  const parts = [...page.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => fetch(new URL(path, address)));
  expect(new Set((await Promise.all(parts)).map(({ status }) => status))).toEqual(new Set([200]));
  studio.child.kill("SIGINT");
  await studio.ended;

  writeFileSync(join(project, "program.js"), PROGRAM);
  expect(JSON.parse(await run(project, "node", "program.js"))).toEqual([
    traits,
    script.scene(HASH).shapes.length,
    1,
    2,
  ]);
  writeFileSync(join(project, "typed.ts"), TYPED_PROGRAM);
  const strictAndNoDom = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022", "typed.ts"];
  expect(
    await run(project, join(PACKAGE_ROOT, "node_modules/.bin/tsc"), ...strictAndNoDom).catch(({ stdout }) => stdout),
  ).toBe("");

  expect(survey(modules)).toEqual(installed);
});

test("an artist makes, seals and verifies a square artwork with an installed Shoal", { timeout: 600_000 }, async () => {
  const modules = join(fromGit, "node_modules");
  const installed = survey(modules);
  const folder = join(scratch, "slack water");
  const options = { cwd: scratch, env: { SHOAL_CHAIN: join(PACKAGE_ROOT, "curation/mint/packages") } };
  const start = (...args) => startNode([join(modules, ".bin/shoal"), ...args], options);
  const shoal = async (...args) => {
    const ended = await start(...args).ended;
    expect(ended.code, ended.stdout + ended.stderr).toBe(0);
    return ended;
  };
  const read = (path: string) => readFileSync(join(folder, path), "utf8");
  await shoal("render", HASH, "--width", "80", "--out", "second");
  await shoal("init", folder, "--title", "Slack Water");
  options.cwd = folder;

  await shoal("palettes", "drop", "--all");
  for (const { name, colors } of OWN_PALETTES) {
    await shoal("palettes", "add", name, colors.slice(2).join(" "), "--paper", colors[0]);
  }
  const settings = {
    title: "Slack Water",
    aspect: "1:1",
    wild: 0,
    set: { Material: "Flat ink", Break: ["None", "Band"] },
  };
  writeFileSync(join(folder, "artwork.json"), JSON.stringify(settings));
  await shoal("export");
  await shoal("compose", "--count", "3", "--seed", "tide");
  await shoal("edition", "seal");
  const sealed = read("dist/edition-1.min.js");
  expect(sealed.length).toBeLessThanOrEqual(68_000);
  const checkouts = await runShoal(["build"], { cwd: folder });
  expect(checkouts.stdout, "a checkout builds the same bytes").toContain("Edition 1.");
  expect(checkouts.stderr).toBe("");

  const chain = start("chain", "local", "--json");
  onTestFinished(async () => void (chain.child.kill("SIGINT") && (await chain.ended)));
  await expect.poll(() => chain.output.stdout, { timeout: 120_000 }).toContain("\n");
  const { rpc, core } = JSON.parse(chain.output.stdout);
  const project = ["--rpc", rpc, "--core", core, "--project", "1"];
  await shoal("chain", "send", ...project, "--curated", "--unlocked");
  await shoal("chain", "buy", ...project, "--count", "3");
  expect((await shoal("chain", "verify", ...project, "--curated")).stdout).toContain("aspect ratio 1.");

  await shoal("render", HASH, "--width", "80", "--out", "out");
  const [print] = readdirSync(join(folder, "out"));
  const inCheckout = await runShoal(["traits", join(folder, "out", print)], { cwd: PACKAGE_ROOT });
  expect(inCheckout).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining("Slack Water") });
  await shoal("render", `../second/${HASH}.png`, "--width", "80", "--out", "again");
  expect(readFileSync(join(folder, `again/${HASH}.png`))).toEqual(readFileSync(join(scratch, `second/${HASH}.png`)));
  expect(survey(modules)).toEqual(installed);

  const label = join(modules, "shoal/src/viewer/label.ts");
  writeFileSync(label, readFileSync(label, "utf8").replace("top:0", "top:1px"));
  expect((await shoal("traits", HASH)).stderr).toContain(
    "An update of Shoal has changed the script. The build was edition 1",
  );
  expect(read("dist/edition-1.min.js")).toBe(sealed);
});
