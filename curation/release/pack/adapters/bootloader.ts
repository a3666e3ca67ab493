import type { Traits } from "../../../../src/api.ts";
import { bootloaderToken, hostHash } from "../../../common/tokens/host-links.ts";
import { handOver, isGivenOtherwise, query } from "./hand-over.ts";

interface Bootloader {
  hash: string;
  setFeatures(traits: Traits): void;
  capture(): void;
}

declare const $bootloader: Bootloader | undefined;

const sdk = typeof $bootloader === "undefined" ? undefined : $bootloader;
const asked = bootloaderToken(query);
const given = hostHash(sdk?.hash, "bootloader's hash");

handOver({
  // An early release of its script folds the seed into 32 digits.
  hash: given.hash ?? asked.hash,
  // Its script makes up a seed that is missing and pads one that is cut short, and does not say so.
  fault: isGivenOtherwise("s") && sdk ? given.fault : asked.fault,
  report: (traits) => sdk?.setFeatures(traits),
  finish: () => sdk?.capture(),
});
