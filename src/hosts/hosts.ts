// What each host gives and expects. The build keeps every name in this file's types as it is.
import type { Dependency, Traits } from "../api.ts";
import { type Found, readAddress, readChoices } from "./address.ts";

interface ArtBlocks {
  hash?: string;
  externalAssetDependencies?: Dependency[];
}

interface Page extends Window {
  $features?: Traits;
  $useRenderPreview?: boolean;
  /** Art Blocks' renderer has it. The page on chain does not. */
  $renderPreview?(): void;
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
  return abx.tokenData?.seed || ownHash();
};

/** Art Blocks' on-chain generator writes a hash as a number, and so leaves out its leading zero bytes. */
const withZeros = (hash?: string): string | undefined => {
  const digits = /^0x([\da-f]+)$/i.exec(`${hash}`)?.[1];
  return digits ? `0x${digits.padStart(64, "0")}` : hash;
};

/** Not from `Math.random`, which ABX takes for a sign that no token can be made twice. */
const randomHash = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(64)), (byte: number): string => (byte % 16).toString(16)).join("");

/** A host's hash wins over the page's address. With neither, the token is a random one. */
export const findHash = (): Found => {
  const hash = withZeros(abxHash() || artBlocks()?.hash) || fxhash()?.hash;
  if (hash) return { hash };
  return { ...(readAddress(location) ?? { hash: randomHash(), isRandom: true }), set: readChoices(location) };
};

/** Where Art Blocks puts what the token's owner has chosen. */
export const findAssets = (): Dependency[] | undefined => artBlocks()?.externalAssetDependencies;

/** fxhash captures the canvas itself, from a window that may be small. */
export const isCapture = (): boolean | undefined => fxhash()?.isPreview;

export const reportTraits = (traits: Traits): void => {
  (window as Page).$features = traits;
  if (hasAbx() && abx.traits) abx.traits(traits);
  fxhash()?.features?.(traits);
};

/** Art Blocks' renderer waits for the finished signal only if it hears of it while the script first runs. */
export const promiseFinished = (): void => {
  (window as Page).$useRenderPreview = true;
};

export const reportFinished = (): void => {
  (window as Page).$renderPreview?.();
  if (hasAbx()) abx.done?.();
  fxhash()?.preview?.();
};
