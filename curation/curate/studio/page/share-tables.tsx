// The asked shares, as the Release view and the Rarity view both show them.
import type { JSX } from "preact";
import type { AskedShare } from "../../../common/collection/format.ts";
import { type Rarity, shareOf } from "../../../common/rarity/rarity.ts";
import { condition } from "../../../common/web/facets.ts";
import { Button, PlainButton, SignButton } from "../../../common/web/page/buttons.tsx";
import type { Conflict } from "../../shares/conflict.ts";
import { conditionOf, WIDE, withShare } from "../../shares/shares.ts";
import { ValuePicker } from "./value-picker.tsx";

export const points = (share: number): number => Number((share * 100).toFixed(1));

interface SharesProps {
  shares: AskedShare[];
  onShares(shares: AskedShare[]): void;
}

interface TableProps extends SharesProps {
  /** The shares to set beside the asked ones, and what they are called. */
  beside: { heading: string; rarity?: Rarity };
  isOff?(share: AskedShare): boolean;
}

/** Up to this many rows stand in one table. More go on in the next, beside it where there is room. */
const ROWS = 5;

export function ShareTables({ shares, onShares, beside: { heading, rarity }, isOff }: TableProps): JSX.Element {
  const row = (share: AskedShare): JSX.Element => {
    const name = conditionOf(share);
    const take = ({ currentTarget: field }: JSX.TargetedEvent<HTMLInputElement>): void => {
      if (field.reportValidity()) onShares(withShare(shares, { ...share, percent: field.valueAsNumber }));
    };
    const remove = (): void => onShares(shares.filter((other) => other !== share));
    return (
      <tr key={name}>
        <th scope="row" class="clipped" title={name}>
          <span class="quiet">{share.trait}</span> {share.value}
        </th>
        <td>
          {/* Keyed by its value, so that a render in mid-typing leaves the text alone. */}
          <input
            key={share.percent}
            type="number"
            aria-label={`${name}, in percent`}
            {...{ min: 0, max: 100, step: "any", required: true }}
            defaultValue={share.percent}
            onChange={take}
          />
        </td>
        <td class={isOff?.(share) ? "figure alarm" : "figure"}>
          {rarity?.total ? `${points(shareOf(rarity, share.trait, share.value))}%` : "–"}
        </td>
        <td>
          <SignButton sign="×" class="plain" aria-label={`Do not ask for ${name}`} onClick={remove} />
        </td>
      </tr>
    );
  };
  const tables = Array.from({ length: Math.ceil(shares.length / ROWS) }, (_, table) => (
    <table key={table}>
      <thead>
        <tr>
          <td />
          <th scope="col">Asked</th>
          <th scope="col">{heading}</th>
          <td />
        </tr>
      </thead>
      <tbody>{shares.slice(table * ROWS, (table + 1) * ROWS).map(row)}</tbody>
    </table>
  ));
  return (
    <div class="share-tables" data-once>
      {tables}
    </div>
  );
}

/** Adds a share, starting from what it is in `dealt`, or sets them all. */
export function ShareTools({ shares, onShares, dealt }: SharesProps & { dealt?: Rarity }): JSX.Element {
  const asked = new Set(shares.map(conditionOf));
  const add = (trait: string, value: string): void =>
    dealt && onShares(withShare(shares, { trait, value, percent: points(shareOf(dealt, trait, value)) }));
  const unasked = Object.entries(dealt?.traits ?? {}).map(([trait, values]): [string, string[]] => [
    trait,
    Object.keys(values).filter((value) => !asked.has(condition(trait, value))),
  ]);
  const wide = WIDE.filter(({ trait, value }) => dealt && shareOf(dealt, trait, value) > 0);
  return (
    <div class="row share-tools">
      <ValuePicker name="share" label="Ask for a share" values={unasked} onPick={add} />
      <Button disabled={wide.length === 0} onClick={() => onShares(shares.reduce(withShare, wide))}>
        Wide
      </Button>
      <Button disabled={shares.length === 0} onClick={() => onShares([])}>
        Clear
      </Button>
    </div>
  );
}

export function ShareConflict({ conflict, shares, onShares }: SharesProps & { conflict: Conflict }): JSX.Element {
  const changed = conflict.nearest.filter((near, place) => near.percent !== shares[place]?.percent);
  return (
    <p class="conflict alarm" role="alert">
      {conflict.cause}{" "}
      {changed.length > 0 && (
        <>
          The nearest that can: {changed.map((near) => `${near.trait} ${near.value} ${near.percent}%`).join(", ")}.{" "}
          <PlainButton onClick={() => onShares(conflict.nearest)}>Take the nearest</PlainButton>
        </>
      )}
    </p>
  );
}
