import type { Traits } from "../../../../src/api.ts";
import { aleatoryToken, hostHash } from "../../../common/tokens/host-links.ts";
import { addLabel, handOver, query } from "./hand-over.ts";

interface Aleatory {
  seed?: string;
  features(traits: Traits): void;
  ready(): void;
}

declare const $alea: Aleatory | undefined;

/** Its studio's seeds only look like Tezos hashes, and a sale's page shows the picture of the contract's address. */
const PREVIEW_SEED = /^(oo[\da-f]{49}|KT1\w{33})(:\d+)*$/;

const sdk = typeof $alea === "undefined" ? undefined : $alea;
// Opened by itself, the page takes ?seed=, as Aleatory's own templates do.
const { hash, fault } = sdk ? hostHash(sdk.seed, "Aleatory's seed") : aleatoryToken(query);
// The studio needs the finished signal for its checks and its cover.
const isPreview = !hash && PREVIEW_SEED.test(sdk?.seed ?? "");
if (isPreview) addLabel("A preview, and no minted token.");

handOver({
  hash: hash ?? sdk?.seed,
  fault: isPreview ? undefined : fault,
  // Every capture stops the clock. The cover's reads the canvas in a small frame, and a token's is a screenshot with none.
  readsCanvas: Date.now() === 0 && parent !== window,
  report: (traits) => sdk?.features(traits),
  finish: () => sdk?.ready(),
});
