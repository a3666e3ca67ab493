import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { readLink } from "../../../../build/names.mjs";
import { readHash } from "../../tokens/hash.ts";
import type { Token } from "../../tokens/token.ts";
import { go, tokenParts } from "./address.ts";

interface ChoiceProps {
  label: string;
  /** The part of the address that holds the choice. */
  name: string;
  address: URLSearchParams;
  /** Value to label. The empty value is the default. */
  options: Record<string, string>;
}

export function Choice({ label, name, address, options }: ChoiceProps): JSX.Element {
  const value = address.get(name) ?? "";
  return (
    <select
      name={name}
      aria-label={label}
      value={Object.hasOwn(options, value) ? value : ""}
      onChange={({ currentTarget }) => go({ [name]: currentTarget.value })}
    >
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface ButtonProps {
  onClick(): void;
  /** The key that does the same. */
  shortcut?: string;
  pressed?: boolean;
  disabled?: boolean;
  title?: string;
  class?: string;
  children: ComponentChildren;
}

export function Button({ shortcut, pressed, children, ...rest }: ButtonProps): JSX.Element {
  return (
    <button type="button" aria-pressed={pressed} aria-keyshortcuts={shortcut} {...rest}>
      {children}
      {shortcut && <kbd>{shortcut}</kbd>}
    </button>
  );
}

const TILE_WIDTHS: Record<string, [wide: number, phone: number]> = { small: [150, 110], large: [420, 400] };
const MEDIUM_TILE = [250, 170];

export function tileWidthOf(address: URLSearchParams): number {
  const size = address.get("size") ?? "";
  return (Object.hasOwn(TILE_WIDTHS, size) ? TILE_WIDTHS[size] : MEDIUM_TILE)[innerWidth < 600 ? 1 : 0];
}

export function SizeChoice({ address }: { address: URLSearchParams }): JSX.Element {
  const options = { small: "Small", "": "Medium", large: "Large" };
  return <Choice label="Size of the tiles" name="size" address={address} options={options} />;
}

/** Opens the token whose hash or link is pasted or typed. `find` gives that token, or the reason why it is not here. */
export function HashBox({ find }: { find(hash: string, script?: string): Token | string }): JSX.Element {
  const [fault, setFault] = useState<string>();
  const open = (input: HTMLInputElement): void => {
    const { hash, fault } = readHash(input.value);
    const found = hash === undefined ? `That is not a hash: ${fault}.` : find(hash, readLink(input.value).name);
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
