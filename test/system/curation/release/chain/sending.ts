// `chain send` and its page, for a test file.
import { expect, onTestFinished } from "vitest";
import { curated, usePracticeChain } from "../../../../support/chain.ts";
import { scratchFolder, startShoal } from "../../../../support/cli.ts";
import { DESKTOP, soon, textOf, useBrowser } from "../../../../support/pages.ts";
import { standIn } from "../../../../support/stand-in.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

export const shows = (page, words) => soon(() => textOf(page, "main")).toContain(words);
export const press = (page, words) =>
  page.locator(`button:not([aria-disabled=true])::-p-text(${words})`).setTimeout(45_000).click();

export function useSending() {
  const chain = usePracticeChain();
  const open = useBrowser();

  /** Starts the command for a curated release, and gives `finish`, which holds the chain against that release. */
  async function startSending({
    count = 3,
    bundle = writeToyScript(scratchFolder(), standIn()),
    release = ["--bundle", bundle, ...curated(count).options],
    options = [],
  } = {}) {
    const words = ["chain", "send", ...chain.place(), "--port", "0", ...release, ...options];
    const { child, output, ended } = startShoal(words, { env: chain.env });
    const stop = (signal = "SIGINT") => child.kill(signal) && ended;
    onTestFinished(() => stop());
    await soon(() => output.stdout).toContain("\n");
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
