// What a page's own address asks for. Its hash is read as the command line reads a link.

import type { Choices } from "../api.ts";
import { fromEntries } from "../maths/records.ts";

export interface Found {
  hash: string;
  /** The choices in the address. A host's token has only its owner's. */
  set?: Choices;
  /** Set where the picture is not the token that was asked for, and says so. */
  warning?: string;
  /** No hash was found, and this one was made up. */
  isRandom?: true;
}

/** A hash, in whatever quotes, spaces and full stops came with it from a message. */
const WRAPPED_HASH: RegExp = /^[^a-zA-Z\d]*((?:0[xX])?[\da-fA-F]{64}|o[1-9A-HJ-NP-Za-km-z]{50})[^a-zA-Z\d]*$/;

const partsOf = ({ search, hash: fragment }: Location): string[][] => [
  ...new URLSearchParams(`${search}&${fragment.slice(1)}`),
];

export const asksToSwim = (address: Location): boolean =>
  partsOf(address).some(
    ([name, value]: string[]): boolean => /^(amp;)?swim$/i.test(name) && !/^(0|false|no|off)$/i.test(value),
  );

/** Each `set=Trait=Value`. Nothing where there is none. */
export const readChoices = (address: Location): Choices | undefined => {
  const choices = partsOf(address)
    .filter(([name, choice]: string[]): unknown => /^(amp;)?set$/i.test(name) && choice)
    .map(([, choice]: string[]): string[] => /(.*?)=(.*)/.exec(choice)?.slice(1) ?? [choice, "?"]);
  return choices.length ? fromEntries(choices) : undefined;
};

/** Nothing where the address names no token. */
export const readAddress = (address: Location): Found | undefined => {
  const asked = partsOf(address)
    .find(([name, value]: string[]): unknown => /^(amp;)?(fx)?hash$/i.test(name) && value.trim())?.[1]
    .trim();
  if (!asked) return undefined;
  const hash = WRAPPED_HASH.exec(asked)?.[1];
  if (hash) return { hash };
  return {
    hash: asked,
    warning: `This address holds no hash, so this is no minted token. A hash has 64 hex digits, or 51 characters on Tezos, and this text has ${asked.replace(/^0x/i, "").length}.`,
  };
};
