import type { JSX } from "preact";
import { condition, splitCondition } from "../../../common/web/facets.ts";

/** On a closed list these keys, and any letter, would choose a value that nobody has seen. */
function openOnArrows(event: JSX.TargetedKeyboardEvent<HTMLSelectElement>): void {
  if (!/^(Arrow|Page|Home|End)/.test(event.key)) return;
  event.preventDefault();
  event.currentTarget.showPicker?.();
}

function ignoreLetters(event: KeyboardEvent): void {
  if (/^\S$/u.test(event.key)) event.preventDefault();
}

/** For a list on which each choice is an edit. */
export const OPENS_FIRST = { onKeyDown: openOnArrows, onKeyPress: ignoreLetters };

interface PickerProps {
  name: string;
  label: string;
  values: [trait: string, values: string[]][];
  onPick(trait: string, value: string): void;
}

/** One list of every trait's values, which shows its label again once one is taken. */
export function ValuePicker({ name, label, values, onPick }: PickerProps): JSX.Element {
  const pick = ({ currentTarget: list }: JSX.TargetedEvent<HTMLSelectElement>): void => {
    const [trait, value] = splitCondition(list.value);
    list.value = "";
    onPick(trait, value);
  };
  return (
    <select name={name} aria-label={label} disabled={values.length === 0} onChange={pick} {...OPENS_FIRST}>
      <option value="">{label}…</option>
      {values.map(([trait, words]) => (
        <optgroup key={trait} label={trait}>
          {words.toSorted().map((value) => (
            <option key={value} value={condition(trait, value)}>
              {trait} {value}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
