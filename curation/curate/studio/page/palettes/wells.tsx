// The controls for the colours of an own palette, each in its role.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { MOST_INKS } from "../../../../common/collection/format.ts";
import { Button, SignButton } from "../../../../common/web/page/buttons.tsx";
import { tryPasted } from "../../../palettes/colours/pasted.ts";
import type { Roles } from "../../../palettes/roles.ts";

interface WellProps {
  label: string;
  color: string;
  onColor(color: string, notes: string[]): void;
  children?: ComponentChildren;
}

function Well({ label, color, onColor, children }: WellProps): JSX.Element {
  // What is being typed stays in the field, until the well gets its colour in another way.
  const [last, setLast] = useState<{ text: string; color: string; fault?: string }>();
  const typed = last?.color === color ? last : undefined;
  const take = ({ currentTarget: { value: text } }: JSX.TargetedEvent<HTMLInputElement>): void => {
    const { colors, notes, fault = colors.length > 1 ? "Give one colour here." : undefined } = tryPasted(text);
    setLast({ text, fault, color: fault ? color : colors[0] });
    if (!fault) onColor(colors[0], notes);
  };
  return (
    <div class="well">
      <input type="color" aria-label={label} value={color} onInput={take} />
      <input
        // The browser then refuses to save, and says why.
        ref={(field) => field?.setCustomValidity(typed?.fault ?? "")}
        class="hash"
        aria-label={`${label}, in hex`}
        title={typed?.fault}
        spellcheck={false}
        value={typed?.text ?? color}
        onInput={take}
        onBlur={() => typed?.fault || setLast(undefined)}
      />
      <span>{children}</span>
    </div>
  );
}

interface WellsProps {
  roles: Roles;
  onRoles(roles: Roles, notes?: string[]): void;
}

export function Wells({ roles, onRoles }: WellsProps): JSX.Element {
  const { ramp, accent } = roles;
  const setRamp = (inks: string[], notes?: string[]): void => onRoles({ ...roles, ramp: inks }, notes);
  const single = (role: "paper" | "water" | "accent", label: string): JSX.Element => (
    <fieldset class="bare">
      <legend>{label}</legend>
      <Well label={label} color={roles[role]} onColor={(color, notes) => onRoles({ ...roles, [role]: color }, notes)} />
    </fieldset>
  );
  const ink = (color: string, at: number): JSX.Element => {
    const moveLeft = (): void => setRamp(ramp.toSpliced(at - 1, 2, color, ramp[at - 1]));
    const makeAccent = (): void => onRoles({ ...roles, ramp: ramp.with(at, accent), accent: color });
    const remove = (): void => setRamp(ramp.toSpliced(at, 1));
    return (
      <Well key={at} label={`Ink ${at + 1}`} color={color} onColor={(to, notes) => setRamp(ramp.with(at, to), notes)}>
        <SignButton sign="←" class="plain" title={`Move ink ${at + 1} left`} disabled={at === 0} onClick={moveLeft} />
        <SignButton sign="★" class="plain" title={`Make ink ${at + 1} the accent`} onClick={makeAccent} />
        <SignButton sign="×" class="plain" title={`Remove ink ${at + 1}`} disabled={ramp.length < 2} onClick={remove} />
      </Well>
    );
  };
  return (
    <div class="row wells">
      {single("paper", "Paper")}
      {single("water", "Water")}
      <fieldset class="bare">
        <legend>Ramp</legend>
        {ramp.map(ink)}
      </fieldset>
      {single("accent", "Accent")}
      <Button onClick={() => setRamp([...ramp, accent])} disabled={ramp.length >= MOST_INKS}>
        Add an ink
      </Button>
    </div>
  );
}
