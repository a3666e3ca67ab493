import type { Traits } from "../../../../src/api.ts";
import { highlightToken } from "../../../common/tokens/host-links.ts";
import { handOver, isGivenOtherwise, query } from "./hand-over.ts";

interface Highlight {
  tx: { hash: string; tokenId: string | number };
  token: { setTraits(traits: Traits): void; capturePreview(): void };
}

// Its script declares it with `const`, which does not put it on `window`.
declare const hl: Highlight | undefined;

const sdk = typeof hl === "undefined" ? undefined : hl;
const given = sdk && new URLSearchParams({ h: sdk.tx.hash, tid: `${sdk.tx.tokenId}`, ic: query.get("ic") ?? "" });
const { hash, fault } = highlightToken(given ?? query);

handOver({
  hash,
  // Its script makes up whatever the address lacks, and does not say so.
  fault: isGivenOtherwise("h") ? fault : (highlightToken(query).fault ?? fault),
  report: (traits) => sdk?.token.setTraits(traits),
  finish: () => sdk?.token.capturePreview(),
});
