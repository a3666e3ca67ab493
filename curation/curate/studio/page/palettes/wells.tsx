// The controls for the colours of an own palette, each in its role.
import type { ComponentChildren, JSX } from "preact";
import { MOST_INKS } from "../../../../common/collection/format.ts";
import { Button } from "../../../../common/web/page/controls.tsx";
import type { Roles } from "../../../palettes/roles.ts";

interface WellProps {
  label: string;
  color: string;
  onColor(color: string): void;
  children?: ComponentChildren;
}

function Well({ label, color, onColor, children }: WellProps): JSX.Element {
  const take = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void => {
    const digits = /^#?([0-9a-f]{6})$/i.exec(currentTarget.value.trim())?.[1];
    if (digits) onColor(`#${digits.toLowerCase()}`);
  };
  return (
    <div class="well">
      <input type="color" aria-label={label} value={color} onInput={take} />
      <input class="hash" aria-label={`${label}, in hex`} spellcheck={false} value={color} onInput={take} />
      <span>{children}</span>
    </div>
  );
}

export function Wells({ roles, onRoles }: { roles: Roles; onRoles(roles: Roles): void }): JSX.Element {
  const { ramp, accent } = roles;
  const setRamp = (inks: string[]): void => onRoles({ ...roles, ramp: inks });
  const single = (role: "paper" | "water" | "accent", label: string): JSX.Element => (
    <fieldset>
      <legend>{label}</legend>
      <Well label={label} color={roles[role]} onColor={(color) => onRoles({ ...roles, [role]: color })} />
    </fieldset>
  );
  const action = (sign: string, label: string, onClick: () => void, disabled: boolean = false): JSX.Element => (
    <button type="button" class="plain" title={label} aria-label={label} disabled={disabled} onClick={onClick}>
      {sign}
    </button>
  );
  return (
    <div class="row wells">
      {single("paper", "Paper")}
      {single("water", "Water")}
      <fieldset>
        <legend>Ramp</legend>
        {ramp.map((ink, at) => (
          <Well key={at} label={`Ink ${at + 1}`} color={ink} onColor={(color) => setRamp(ramp.with(at, color))}>
            {action("←", `Move ink ${at + 1} left`, () => setRamp(ramp.toSpliced(at - 1, 2, ink, ramp[at - 1])), !at)}
            {action("★", `Make ink ${at + 1} the accent`, () =>
              onRoles({ ...roles, ramp: ramp.with(at, accent), accent: ink }),
            )}
            {action("×", `Remove ink ${at + 1}`, () => setRamp(ramp.toSpliced(at, 1)), ramp.length < 2)}
          </Well>
        ))}
      </fieldset>
      {single("accent", "Accent")}
      <Button onClick={() => setRamp([...ramp, accent])} disabled={ramp.length >= MOST_INKS}>
        Add an ink
      </Button>
    </div>
  );
}
