// The traits of one `set`: each with one value, or several and their weights.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Setting } from "../../../../../build/artwork/artwork.ts";
import { SignButton } from "../../../../common/web/page/buttons.tsx";
import { percent } from "../../../../common/web/page/figures.ts";
import type { Changes } from "../../protocol.ts";
import { OPENS_FIRST, ValuePicker } from "../value-picker.tsx";
import { useEdit, useRefusable } from "./editing.ts";
import { NumberField, Refusal } from "./field.tsx";

interface OddsProps {
  /** Without one, it is the artwork's own `set`. */
  family?: string;
  set: Setting[];
  values: Record<string, string[]>;
}

export const sumOf = (weights: number[]): number => weights.reduce((sum, weight) => sum + weight, 0);

/** A value that joins others is as likely as they are on average. */
function weightBeside({ weights }: Setting): number {
  const dealt = weights.map(([, weight]) => weight).filter(Boolean);
  return Number((sumOf(dealt) / dealt.length).toPrecision(2));
}

const optionsOf = (values: string[]): JSX.Element[] =>
  values.toSorted().map((value) => (
    <option key={value} value={value}>
      {value}
    </option>
  ));

export function Odds({ family, set, values }: OddsProps): JSX.Element {
  const save = useEdit();
  const { edit, refusal } = useRefusable();
  const element = useRef<HTMLDivElement>(null);
  const where = `in ${family ?? "every token"}`;
  const change = (body: Omit<Changes["value"], "family">): Promise<unknown> => edit("value", { family, ...body });
  /** The control that had the focus may have gone. */
  const keepFocus = (): void => {
    const picker = element.current?.querySelector<HTMLElement>("[name=trait]");
    requestAnimationFrame(() => document.activeElement === document.body && picker?.focus({ preventScroll: true }));
  };

  const row = (setting: Setting): JSX.Element => {
    const { trait, weights } = setting;
    const total = sumOf(weights.map(([, weight]) => weight));
    const others = values[trait].filter((value) => !weights.some(([taken]) => taken === value));
    const add = ({ currentTarget: list }: JSX.TargetedEvent<HTMLSelectElement>): void => {
      change({ trait, value: list.value, weight: weightBeside(setting) }).then(keepFocus);
      list.value = "";
    };
    const entry = ([value, weight]: Setting["weights"][0], place: number): JSX.Element => (
      <li key={place} data-value={value}>
        <select
          name="value"
          aria-label={`${trait} ${where}`}
          value={value}
          onChange={({ currentTarget }) => change({ trait, value: currentTarget.value, instead: value })}
          {...OPENS_FIRST}
        >
          {optionsOf([value, ...others])}
        </select>
        {weights.length > 1 && (
          <>
            <NumberField
              key={value}
              name="weight"
              aria-label={`The weight of ${trait} ${value} ${where}`}
              value={weight}
              save={(to) => save("value", { family, trait, value, weight: to })}
            />
            <span class="figure">{percent(weight / total)}</span>
          </>
        )}
        <SignButton
          sign="×"
          class="bare"
          data-once
          title={`Remove ${trait} ${value} ${where}`}
          onClick={() => change({ trait, value }).then(keepFocus)}
        />
      </li>
    );
    return (
      <li key={trait} class="setting" data-trait={trait}>
        <span class="quiet">{trait}</span>
        <ul>{weights.map(entry)}</ul>
        {others.length > 0 && (
          <select name="another" aria-label={`Add a value of ${trait} ${where}`} onChange={add} {...OPENS_FIRST}>
            <option value="">or</option>
            {optionsOf(others)}
          </select>
        )}
      </li>
    );
  };

  const unset = Object.entries(values).filter(([trait]) => !set.some((setting) => setting.trait === trait));
  return (
    <div class="odds" ref={element}>
      <ul>{set.map(row)}</ul>
      <ValuePicker
        name="trait"
        label="Set a trait"
        values={unset}
        onPick={(trait, value) => change({ trait, value, weight: 1 })}
      />
      <Refusal reason={refusal} />
    </div>
  );
}
