// From three designed stars to the pictures that a chain gives back, on the real script.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { withBrowser } from "../../../../../curation/common/browser/launch.ts";
import { fromDataUrl } from "../../../../../curation/common/picture/thumbnail.ts";
import { fileStem } from "../../../../../curation/common/tokens/choices.ts";
import { mintableToken } from "../../../../../curation/common/tokens/mintable.ts";
import { redesign } from "../../../../../curation/common/tokens/specimens.ts";
import { contractAt, GENERATOR } from "../../../../../curation/release/chain/contracts.ts";
import { findPlace } from "../../../../../curation/release/chain/place.ts";
import { readProject, tokenId } from "../../../../../curation/release/chain/project.ts";
import { captureSite, dataAddress } from "../../../../../curation/release/check/hosts.ts";
import { usePracticeChain } from "../../../../support/chain.ts";
import { copyCheckout, NEXT } from "../../../../support/checkout.ts";
import { scratchFolder } from "../../../../support/cli.ts";
import { designerIn } from "../../../../support/designer.ts";

const chain = usePracticeChain();
const WINDOW = { width: 160, height: 200 };
const WHOLE_WAY_MS = 900_000;
/** The minifier may hand out its short names otherwise. */
const MOST_BYTES_OFF = 20;

const pixelsOf = (png) => PNG.sync.read(png).data;

async function pictureOnChain(number) {
  const project = await readProject(findPlace({ rpc: chain.rpc, core: chain.core, project: `${chain.project}` }));
  const { read } = contractAt(project.rpc, project.generator, GENERATOR);
  const site = { files: {}, entry: dataAddress(await read("getTokenHtml", chain.core, tokenId(project, number))) };
  const { picture } = await withBrowser((browser) => captureSite(browser, "Art Blocks", site, { viewport: WINDOW }));
  return pixelsOf(fromDataUrl(picture));
}

test("a shape, a size and a palette are chosen, and the chain shows just those pictures", {
  timeout: WHOLE_WAY_MS,
}, async () => {
  const checkout = copyCheckout(scratchFolder(), ["tsconfig.json"]);
  const { build, star } = designerIn(checkout);
  const onChain = (command, ...options) => checkout.shoal(["chain", command, ...chain.place(), ...options]);
  const succeed = async (running) => {
    const ended = await running;
    expect(ended.code, ended.stderr).toBe(0);
    return ended;
  };
  const render = async (words, input) => {
    const options = ["--width", `${WINDOW.width}`, "--software", "--out", scratchFolder()];
    const { stdout } = await succeed(checkout.shoal(["render", ...words, ...options], input));
    return stdout.trim().split("\n");
  };

  const former = build();
  const tokens = ["Shape", "Size", "Palette"].map((trait, index) => {
    const token = mintableToken("designed", index);
    return { ...token, ...redesign(former.shoal, token.hash, [trait]) };
  });
  expect(tokens.flatMap(({ set }) => Object.keys(set))).toEqual(["Shape", "Size", "Palette"]);
  for (const token of tokens) await star(token, token.set);
  expect(await onChain("send", "--curated", "--unlocked")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/3 tokens cannot be minted.*shoal export/s),
  });

  const { stderr } = await succeed(checkout.shoal(["export"]));
  expect(stderr).toContain("3 stars, and none has changed");
  const estimate = Number(/about \+(\d+) bytes/.exec(stderr)[1]);
  expect(Math.abs(build().code.length - former.code.length - estimate)).toBeLessThanOrEqual(MOST_BYTES_OFF);
  await succeed(checkout.shoal(["edition", "seal"]));

  await succeed(onChain("send", "--unlocked", "--bundle", `edition-${NEXT - 1}`));
  expect(await onChain("verify", "--curated")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("It gives token #0 no choices, and the chosen one has Shape="),
  });
  await succeed(onChain("send", "--curated", "--unlocked"));
  await succeed(onChain("buy", "--count", "3"));
  expect((await succeed(onChain("verify", "--curated"))).stdout).toMatch(/pages +ok.*3 of 3 minted/);

  const minted = await render(["--hashes", "-"], (await succeed(onChain("tokens"))).stdout);
  for (const [number, token] of tokens.entries()) {
    const [choice] = Object.entries(token.set);
    const [designed] = await render([token.hash, "--set", choice.join("="), "--bundle", `edition-${NEXT - 1}`]);
    const pixels = pixelsOf(readFileSync(designed));
    expect((await pictureOnChain(number)).equals(pixels), `the page of #${number}`).toBe(true);
    expect(minted[number]).toContain(join("/", fileStem(token)));
    expect(pixelsOf(readFileSync(minted[number])).equals(pixels), `the print of #${number}`).toBe(true);
  }
});
