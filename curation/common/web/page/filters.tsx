import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Rarity, type Share, valuesByShare } from "../../rarity/rarity.ts";
import { condition, splitCondition } from "../facets.ts";
import { go } from "./address.ts";

/** A trait with more values than this gets a box to find one in. */
const LONG_LIST = 20;
const NONE: Share = { count: 0, share: 0 };

interface FiltersProps {
  /** Every value that there is. */
  rarity: Rarity;
  /** What is left of each under the present filter. */
  facets: Rarity;
  where: string[];
  /** The figure beside a value. */
  figure(share: Share): string;
}

function toggle(where: string[], text: string): void {
  go({ where: where.includes(text) ? where.filter((other) => other !== text) : [...where, text] });
  scrollTo(0, 0);
}

function TraitFilter({ trait, rarity, facets, where, figure }: FiltersProps & { trait: string }): JSX.Element {
  const chosen = where.map(splitCondition).flatMap(([name, value]) => (name === trait ? [value] : []));
  const [open, setOpen] = useState(chosen.length > 0 || trait === Object.keys(rarity.traits)[0]);
  const [sought, setSought] = useState("");
  const values = valuesByShare(rarity, trait).map(({ value }) => value);
  const row = (value: string): JSX.Element => {
    const share = facets.traits[trait]?.[value] ?? NONE;
    const text = condition(trait, value);
    return (
      <label key={value} class={share.count ? "value" : "value absent"}>
        <input type="checkbox" value={text} checked={where.includes(text)} onChange={() => toggle(where, text)} />
        <span>{value}</span>
        <span class="figure">{figure(share)}</span>
      </label>
    );
  };
  return (
    <details class="trait" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {trait} <span class="quiet">{chosen.join(", ")}</span>
      </summary>
      {open && values.length > LONG_LIST && (
        <input
          type="search"
          placeholder="Find"
          aria-label={`Find a value of ${trait}`}
          value={sought}
          onInput={(event) => setSought(event.currentTarget.value)}
        />
      )}
      <div class="values">
        {open && values.filter((value) => value.toLowerCase().includes(sought.toLowerCase())).map(row)}
      </div>
    </details>
  );
}

/** A box to tick for each value of each trait. */
export function Filters(props: FiltersProps): JSX.Element {
  return (
    <>
      {Object.keys(props.rarity.traits).map((trait) => (
        <TraitFilter key={trait} trait={trait} {...props} />
      ))}
    </>
  );
}

/** The filter in force, each part of which a press takes away. */
export function Chips({ where }: { where: string[] }): JSX.Element {
  return (
    <>
      {where.map((text) => {
        const [trait, value] = splitCondition(text);
        return (
          <button key={text} type="button" class="chip" title="Remove this filter" onClick={() => toggle(where, text)}>
            <span class="quiet">{trait}</span> {value} <span aria-hidden="true">×</span>
          </button>
        );
      })}
      {where.length > 1 && (
        <button type="button" class="plain" onClick={() => go({ where: [] })}>
          Clear all
        </button>
      )}
    </>
  );
}
