import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readLink } from "../../../../build/names.mjs";
import { InputError } from "../../core/errors.ts";
import { hasOwn } from "../../core/records.ts";
import { choicesInLink } from "../../lists/link.ts";
import { unitInWidths } from "../../picture/size.ts";
import { listChoices } from "../../tokens/choices.ts";
import { readHash } from "../../tokens/hash.ts";
import type { Token } from "../../tokens/token.ts";
import { go, tokenParts, useAddress } from "./address.ts";

interface ChoiceProps {
  label: string;
  /** The part of the address that holds the choice. */
  name: string;
  /** Value to label. The empty value is the default. */
  options: Record<string, string>;
  /** What is chosen, where the address alone does not tell. */
  chosen?: string;
  move?: typeof go;
}

export function Choice({ label, name, options, chosen, move = go }: ChoiceProps): JSX.Element {
  const address = useAddress();
  const value = chosen ?? address.get(name) ?? "";
  return (
    <select
      name={name}
      aria-label={label}
      value={hasOwn(options, value) ? value : ""}
      onChange={({ currentTarget }) => move({ [name]: currentTarget.value })}
    >
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

const SIZES = { small: "Small", "": "Medium", large: "Large" };
const TILE_WIDTHS: Record<string, [wide: number, phone: number]> = { small: [150, 110], large: [420, 400] };
const MEDIUM_TILE = [250, 170];

/** A tile has the same area in every format. */
export function useTileWidth(aspect: number): number {
  const size = useAddress().get("size") ?? "";
  const width = (hasOwn(TILE_WIDTHS, size) ? TILE_WIDTHS[size] : MEDIUM_TILE)[innerWidth < 600 ? 1 : 0];
  return Math.round(width / unitInWidths(aspect));
}

export const SizeChoice = (): JSX.Element => <Choice label="Size of the tiles" name="size" options={SIZES} />;

interface HashBoxProps {
  find(hash: string, script: string | undefined, choices: [trait: string, value: string][]): Token | string;
  /** Takes a link that leads elsewhere than to a token of the list, and says whether it did. */
  follow?(text: string): boolean;
  /** For a link that only this page can read. It gives nothing for any other text. */
  findOwn?(text: string): Token | string | undefined;
}

function findPasted(text: string, { find, findOwn }: HashBoxProps): Token | string {
  const { hash, fault } = readHash(text);
  if (hash === undefined) return findOwn?.(text) ?? `That is not a hash: ${fault}.`;
  try {
    return find(hash, readLink(text).name, listChoices(choicesInLink(text).set));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `That is not a token: ${error.message}.`;
  }
}

/** Opens the token whose hash or link is pasted or typed. `find` gives that token, or the reason why it is not here. */
export function HashBox(props: HashBoxProps): JSX.Element {
  const [fault, setFault] = useState<string>();
  const open = (input: HTMLInputElement): void => {
    if (props.follow?.(input.value)) return;
    const found = findPasted(input.value, props);
    setFault(typeof found === "string" ? found : undefined);
    if (typeof found === "string") return;
    go(tokenParts(found));
    input.value = "";
  };
  return (
    <div class="hash-box">
      <input
        name="hash"
        placeholder="Paste a hash"
        aria-label="A hash, or a token's link"
        aria-invalid={fault !== undefined}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="go"
        onInput={(event) => (event.inputType === "insertFromPaste" ? open(event.currentTarget) : setFault(undefined))}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          // Or the same press would go on to click whatever the large view focuses.
          event.preventDefault();
          open(event.currentTarget);
        }}
      />
      {fault && <p role="alert">{fault}</p>}
    </div>
  );
}
