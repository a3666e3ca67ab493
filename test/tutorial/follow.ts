// Follows docs/tutorial.md as its reader does: each command as it is written, in a fresh copy of the checkout.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "../../curation/common/browser/launch.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { copyWorkingTree } from "../support/working-tree.ts";

export const TUTORIAL = readFileSync(join(PACKAGE_ROOT, "docs/tutorial.md"), "utf8");
/** Each step shows the file `out/NAME.png` that it has made. */
export const PICTURES = [...TUTORIAL.matchAll(/pictures\/tutorial-(\w+)\.webp/g)].map(([, name]) => name);
export const shownPicture = (name: string) => join(PACKAGE_ROOT, "docs/pictures", `tutorial-${name}.webp`);

/** These run until Ctrl-C. */
const SERVES = /shoal (studio|chain local)/;
const PATIENCE = { timeout: 120_000 };
// Where Shoal is not linked, npx must fail, and not fetch a package of that name.
const env = { ...process.env, npm_config_yes: "false", npm_config_prefer_offline: "true", npm_config_audit: "false" };

/** The commands have a process group of their own, to which Ctrl-C goes as in a terminal. */
function openTerminal(commands: string, cwd: string) {
  const child = spawn("bash", ["-e", "-c", commands], { cwd, env, detached: true });
  const terminal = {
    output: "",
    ended: once(child, "close"),
    async interrupt() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGINT");
      await terminal.ended;
    },
  };
  const address = new Promise<string | undefined>((resolve) => {
    terminal.ended.then(() => resolve(undefined));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        terminal.output += text;
        if (terminal.output.includes("Ctrl-C stops")) resolve(/http:\S+/.exec(terminal.output)?.[0]);
      });
    }
  });
  return Object.assign(terminal, { address });
}

/** The numbered clicks and keys of the step in the studio. */
async function designInStudio(address: string, screenshot: `${string}.png`) {
  const [, trait, value] = /click _(\w+)_, and then click the picture named _(\w+)_/.exec(TUTORIAL);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const click = async (selector: string) => (await page.waitForSelector(selector, PATIENCE)).click();
    const painted = () => page.waitForSelector(".large .picture[aria-busy=true]", { hidden: true, ...PATIENCE });
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(address);
    await page.waitForSelector(".tile", PATIENCE);
    await page.keyboard.press("4");
    await click(".release-wall .picture");
    await click(`[data-trait=${trait}] .control`);
    await click(`.variant ::-p-text(${value})`);
    await page.waitForSelector(`.variant[aria-current=true] ::-p-text(${value})`, PATIENCE);
    await painted();
    await page.keyboard.press("s");
    await page.waitForSelector("::-p-text(Moved the star)", PATIENCE);
    await painted();
    await page.screenshot({ path: screenshot });
  } finally {
    await browser.close();
  }
}

/** Gives the artwork's folder, and all that the commands printed. It throws at the first command that fails. */
export async function followTutorial(scratch: string) {
  let folder = join(scratch, "shoal");
  copyWorkingTree(folder);
  const terminals: ReturnType<typeof openTerminal>[] = [];
  try {
    for (const [, language, text] of TUTORIAL.matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)) {
      if (language === "json") {
        writeFileSync(join(folder, "artwork.json"), text);
        continue;
      }
      // The next block starts in the folder where this one ends.
      const terminal = openTerminal(`${text}\npwd`, folder);
      terminals.push(terminal);
      const failure = () => new Error(`These commands failed:\n${text}\n${terminal.output}`);
      if (!SERVES.test(text)) {
        if ((await terminal.ended)[0] !== 0) throw failure();
        folder = terminal.output.trim().split("\n").at(-1);
        continue;
      }
      const address = await terminal.address;
      if (!address) throw failure();
      if (text.includes("shoal studio")) {
        await designInStudio(address, `${join(folder, "out/design")}.png`);
        await terminal.interrupt();
      }
    }
  } finally {
    await Promise.all(terminals.map(({ interrupt }) => interrupt()));
  }
  return { folder, output: terminals.map(({ output }) => output).join("") };
}
