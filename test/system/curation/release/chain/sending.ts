// `chain send` and its page, for a test file.
import { expect, onTestFinished, vi } from "vitest";
import * as serving from "../../../../../curation/release/chain/send/serve.ts";
import { curated, NO_PACKAGES, usePracticeChain } from "../../../../support/chain.ts";
import { scratchFolder, startShoal } from "../../../../support/cli.ts";
import { runHere } from "../../../../support/in-process.ts";
import { DESKTOP, soon, textOf, useBrowser } from "../../../../support/pages.ts";
import { standIn } from "../../../../support/stand-in.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

export const shows = (page, words) => soon(() => textOf(page, "main")).toContain(words);
export const press = (page, words) =>
  page.locator(`button:not([aria-disabled=true])::-p-text(${words})`).setTimeout(45_000).click();

/** An idle page looks at the chain every two seconds, and here ten times as often. A wallet keeps its time to answer. */
const EAGER = `{
  const wait = setTimeout;
  setTimeout = (run, time) => wait(run, [400, 800, 1600, 2000].includes(time) ? 200 : time);
}`;

/** The `Sender` of the command that was last started in this process. */
let running: unknown;

/** Puts the command's clock past the 15 s after which steps may be given up. */
export async function waitOutSteps(page) {
  expect(await textOf(page, "button")).not.toContain("Give it up");
  // A look that is under way would seem to have met a silent node, and the time would count from then.
  await running.inTurn(async () => {
    const { now } = Date;
    Date.now = () => now() + 16_000;
    onTestFinished(() => void Object.assign(Date, { now }));
  });
}

async function startHere(words) {
  const servePlan = vi.spyOn(serving, "servePlan");
  const output = await runHere(words, { env: NO_PACKAGES });
  expect(output.code, output.stderr).toBe(0);
  const [[sender], { close }] = [servePlan.mock.lastCall, await servePlan.mock.results.at(-1).value];
  running = sender;
  // A look that is under way could still write in the next test's record.
  return { output, stop: () => Promise.all([close(), sender.turn]) };
}

async function startApart(words) {
  const { child, output, ended } = startShoal(words, { env: NO_PACKAGES });
  const stop = (signal = "SIGINT") => child.kill(signal) && ended;
  onTestFinished(() => stop());
  await soon(() => output.stdout).toContain("\n");
  return { output, stop };
}

export function useSending() {
  const chain = usePracticeChain();
  const openTab = useBrowser();
  const open = (url, viewport, prepare) =>
    openTab(url, viewport, (page) => Promise.all([page.evaluateOnNewDocument(EAGER), prepare?.(page)]));

  /**
   * Starts the command for a curated release, and gives `finish`, which holds the chain against that release.
   * With `isApart` it has a process of its own, for a signal to end.
   */
  async function startSending({
    count = 3,
    bundle = writeToyScript(scratchFolder(), standIn()),
    release = ["--bundle", bundle, ...curated(count).options],
    options = [],
    isApart = false,
  } = {}) {
    const words = ["chain", "send", ...chain.place(), "--port", "0", ...release, ...options];
    const { output, stop } = await (isApart ? startApart : startHere)(words);
    onTestFinished(() => stop());
    const url = /http\S+/.exec(output.stdout)[0];
    async function finish(page) {
      await shows(page, "All sent");
      expect(await chain.shoal("verify", ...release)).toMatchObject({ code: 0 });
    }
    const again = (other = { release }) => startSending({ ...other, options: ["--port", new URL(url).port] });
    return { url, output, release, stop, again, finish };
  }

  async function begin(url, wallet) {
    const page = await open(url, DESKTOP, wallet.install);
    await press(page, "Connect");
    await press(page, "Send");
    return page;
  }

  const isToggle = ({ data }) => chain.randomizer.abi.parseTransaction({ data })?.name.startsWith("toggle") ?? false;
  const isSize = ({ data }) => chain.engine.abi.parseTransaction({ data })?.name === "updateProjectMaxInvocations";
  const countMined = async () => Number(await chain.ask("eth_getTransactionCount", chain.artist, "latest"));
  return { chain, open, startSending, begin, isToggle, isSize, countMined };
}
