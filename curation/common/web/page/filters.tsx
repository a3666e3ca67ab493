import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Rarity, type Share, valuesByShare } from "../../rarity/rarity.ts";
import { condition, splitCondition } from "../facets.ts";
import { go, goToList, useAddress } from "./address.ts";
import { Button, type ButtonProps, PlainButton } from "./buttons.tsx";

/** A trait with more values than this gets a box to find one in. */
const LONG_LIST = 20;
const NONE: Share = { count: 0, share: 0 };

interface FiltersProps {
  /** Every value that there is. */
  rarity: Rarity;
  /** What is left of each under the present filter. */
  facets: Rarity;
  /** The figure beside a value. */
  figure(share: Share): string;
}

function toggle(where: string[], text: string): void {
  goToList({ where: where.includes(text) ? where.filter((other) => other !== text) : [...where, text] });
}

function TraitFilter({ trait, rarity, facets, figure }: FiltersProps & { trait: string }): JSX.Element {
  const where = useAddress().getAll("where");
  const chosen = where.map(splitCondition).flatMap(([name, value]) => (name === trait ? [value] : []));
  const [open, setOpen] = useState(chosen.length > 0 || trait === Object.keys(rarity.traits)[0]);
  const [sought, setSought] = useState("");
  const values = valuesByShare(rarity, trait).map(({ value }) => value);
  const isLong = values.length > LONG_LIST;
  const row = (value: string): JSX.Element => {
    const share = facets.traits[trait]?.[value] ?? NONE;
    const text = condition(trait, value);
    return (
      <label key={value} class={share.count ? "value" : "value quiet"}>
        <input type="checkbox" value={text} checked={where.includes(text)} onChange={() => toggle(where, text)} />
        <span>{value}</span>
        <span class="figure">{figure(share)}</span>
      </label>
    );
  };
  return (
    <details class="trait" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {trait} <span class="quiet clipped">{chosen.join(", ")}</span>
      </summary>
      {open && isLong && (
        <input
          type="search"
          placeholder="Find"
          aria-label={`Find a value of ${trait}`}
          value={sought}
          onInput={(event) => setSought(event.currentTarget.value)}
        />
      )}
      <div class={isLong ? "values scrolls" : "values"}>
        {open && values.filter((value) => value.toLowerCase().includes(sought.toLowerCase())).map(row)}
      </div>
    </details>
  );
}

/** A box to tick for each value of each trait. */
export function Filters(props: FiltersProps): JSX.Element[] {
  return Object.keys(props.rarity.traits).map((trait) => <TraitFilter key={trait} trait={trait} {...props} />);
}

export function Chip({ name, value, ...button }: ButtonProps & { name: string; value: string }): JSX.Element {
  return (
    <Button class="chip" {...button}>
      <span class="quiet">{name}</span> {value} <span aria-hidden="true">×</span>
    </Button>
  );
}

/** The filter in force, each part of which a press takes away. */
export function Chips(): JSX.Element {
  const where = useAddress().getAll("where");
  const chip = (text: string): JSX.Element => {
    const [trait, value] = splitCondition(text);
    return (
      <Chip key={text} name={trait} value={value} title="Remove this filter" onClick={() => toggle(where, text)} />
    );
  };
  return (
    <>
      {where.map(chip)}
      {where.length > 1 && <PlainButton onClick={() => go({ where: [] })}>Clear all</PlainButton>}
    </>
  );
}
