// What each host gives and expects. The build keeps every name in this file's types as it is.
import type { Traits } from "../api.ts";
import { type Found, readAddress } from "./address.ts";

interface ArtBlocks {
  hash?: string;
}

interface Page extends Window {
  $features?: Traits;
}

interface Abx {
  tokenData?: { seed?: string; contractAddress?: string; tokenId?: string | number };
  traits?(traits: Traits): void;
  done?(): void;
}

interface Fxhash {
  hash?: string;
  isPreview?: boolean;
  features?(traits: Traits): void;
  preview?(): void;
}

// Hosts may declare these with `let`, which does not put them on `window`.
declare const tokenData: ArtBlocks | undefined;
declare const abx: Abx;
declare const $fx: Fxhash | undefined;

const artBlocks = (): ArtBlocks | undefined => (typeof tokenData === "undefined" ? undefined : tokenData);
const hasAbx = (): boolean => typeof abx !== "undefined" && abx !== null;
const fxhash = (): Fxhash | undefined => (typeof $fx === "undefined" ? undefined : $fx);

// ABX reads the script as text, and calls it broken unless it finds `abx.tokenData` and `abx.traits(` spelled out.
const abxHash = (): string | undefined => {
  if (!hasAbx()) return undefined;
  const contract = abx.tokenData?.contractAddress;
  const number = abx.tokenData?.tokenId;
  // A project may be deployed with no seeds. The contract's 40 hex digits and 24 for the number still make one hash.
  const ownHash = (): string | undefined =>
    contract && number !== undefined ? contract + BigInt(number).toString(16).padStart(24, "0") : undefined;
  return abx.tokenData?.seed ?? ownHash();
};

/** Not from `Math.random`, which ABX takes for a sign that no token can be made twice. */
const randomHash = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(64)), (byte: number): string => (byte % 16).toString(16)).join("");

/** A host's hash wins over the page's address. With neither, the token is a random one. */
export const findHash = (): Found => {
  const hash = abxHash() ?? artBlocks()?.hash ?? fxhash()?.hash;
  return hash === undefined ? (readAddress(location) ?? { hash: randomHash() }) : { hash };
};

/** fxhash captures the canvas itself, from a window that may be small. */
export const isCapture = (): boolean | undefined => fxhash()?.isPreview;

export const reportTraits = (traits: Traits): void => {
  (window as Page).$features = traits;
  if (hasAbx() && abx.traits) abx.traits(traits);
  fxhash()?.features?.(traits);
};

export const reportFinished = (): void => {
  if (hasAbx()) abx.done?.();
  fxhash()?.preview?.();
};
