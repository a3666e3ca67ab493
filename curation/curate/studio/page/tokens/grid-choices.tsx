// Choices for all the grid's tokens. A filter finds hashes that have a value, and a choice gives it to every hash.
import type { JSX } from "preact";
import type { Choices } from "../../../../../src/api.ts";
import { listChoices } from "../../../../common/tokens/choices.ts";
import { splitCondition } from "../../../../common/web/facets.ts";
import { choiceParts, go, useAddress } from "../../../../common/web/page/address.ts";
import { PlainButton } from "../../../../common/web/page/buttons.tsx";
import { Chip } from "../../../../common/web/page/filters.tsx";
import { useSession } from "../session.ts";
import { ValuePicker } from "../value-picker.tsx";
import { useGridChoices } from "./opened.ts";

/** It stands above the filters, and says what each of the two does. */
export function SetForAll({ isStarred }: { isStarred: boolean }): JSX.Element | undefined {
  const { values } = useSession().state.present;
  const { set } = useGridChoices();
  const where = useAddress().getAll("where");
  const choose = (trait: string, value: string): void => {
    // A filter on that trait would now pass all tokens or none.
    const others = where.filter((text) => splitCondition(text)[0] !== trait);
    go({ gridSet: choiceParts({ ...set, [trait]: value }), where: others });
  };
  return (
    values && (
      <div class="set-for-all">
        <h2 class="label">Set for all</h2>
        <p class="quiet">{isStarred ? "Stars keep their own choices." : "Redraws every token with a value."}</p>
        <ValuePicker name="set" label="Set a trait" values={isStarred ? [] : Object.entries(values)} onPick={choose} />
        <h2 class="label">Filter</h2>
        <p class="quiet">Only the tokens that have a value.</p>
      </div>
    )
  );
}

/** The choices in force, each of which a press lets go. */
export function SetChips(): JSX.Element {
  const { set = {}, refusal } = useGridChoices();
  const keep = (kept?: Choices): void => go({ gridSet: choiceParts(kept) });
  const chip = ([trait, value]: [string, string]): JSX.Element => {
    const { [trait]: _, ...others } = set;
    return (
      <Chip
        key={trait}
        class="chip set"
        name={`Set ${trait}`}
        value={value || "as generated"}
        title="Clear this choice"
        onClick={() => keep(others)}
      />
    );
  };
  return (
    <>
      {listChoices(set).map(chip)}
      {refusal && (
        <span class="alarm" role="alert">
          {refusal} No trait is set. <PlainButton onClick={() => keep()}>Dismiss</PlainButton>
        </span>
      )}
    </>
  );
}
