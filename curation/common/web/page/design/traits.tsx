// The large view's traits, each of which is a control.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Designed, describeChoices } from "../../../tokens/choices.ts";
import { withUnlisted } from "../../../tokens/optional.ts";
import type { Design } from "../../../tokens/variants.ts";
import { PlainButton, SignButton } from "../buttons.tsx";
import { actOnKey, type KeyActions, useKeys } from "../keys.ts";
import { TraitLink } from "../large-view.tsx";
import { useChoosing } from "./choosing.ts";
import type { Designer } from "./designer.ts";
import { usePointing } from "./pointing.ts";
import { Variants } from "./tray.tsx";

interface TraitControlsProps {
  token: Designed;
  designer: Designer;
  design?: Design;
  /** The traits that the picture does not show. */
  unmet: string[];
  /** The figure beside a value. */
  figure(trait: string, value: string): string;
  /** For the heading's line. */
  children?: ComponentChildren;
}

/** Escape closes the pictures before the zoom or the view hears of it, wherever in the view the focus is. */
function useFirstEscape(close: (() => void) | false): void {
  useLayoutEffect(() => {
    const hear = (event: KeyboardEvent): void => {
      if (!close || event.key !== "Escape" || (event.target as Element).closest("dialog:not(.large)")) return;
      event.preventDefault();
      close();
    };
    addEventListener("keydown", hear, { capture: true });
    return () => removeEventListener("keydown", hear, { capture: true });
  });
}

export function TraitControls({ token, designer, design, unmet, figure, children }: TraitControlsProps): JSX.Element {
  const offered = Object.keys(designer.script.values ?? {});
  const [traits, dealt] = [design?.traits, design?.dealt].map((listed = {}) => withUnlisted(listed, offered));
  const names = Object.keys(traits).filter((trait) => offered.includes(trait));
  const choosing = useChoosing(token, designer);
  const { choices } = choosing;
  const { open, isHeld, hold, point, leave } = usePointing();
  const [entry, setEntry] = useState<{ trait: string; count: number }>();
  const list = useRef<HTMLUListElement>(null);
  const last = useRef<string>();
  last.current = open ?? last.current;
  if (entry && entry.trait !== open) setEntry(undefined);

  const hasFocus = (): boolean => list.current?.contains(document.activeElement) ?? false;
  const focusOn = (trait?: string): void =>
    list.current?.querySelectorAll<HTMLElement>(".control")[names.indexOf(trait ?? "")]?.focus();
  const visit = (trait?: string): void => {
    if (!trait) return;
    focusOn(trait);
    hold(trait);
  };
  const enter = (trait: string): void => {
    hold(trait);
    setEntry({ trait, count: (entry?.count ?? 0) + 1 });
  };
  const close = (): void => {
    if (hasFocus()) focusOn(open);
    hold();
  };
  const toggleFocus = (): void => {
    if (hasFocus()) {
      hold();
      list.current?.closest("dialog")?.focus();
    } else visit(last.current ?? names[0]);
  };
  useFirstEscape(open !== undefined && close);
  useKeys({ t: toggleFocus });
  useKeys(
    { ",": () => choosing.step("Palette", -1), ".": () => choosing.step("Palette", 1) },
    offered.includes("Palette"),
  );

  const row = (trait: string, place: number): JSX.Element => {
    // The traits arrive after the choice, and until then the old value would pass for the chosen one.
    const value = designer.script.values?.[trait].includes(choices[trait]) ? choices[trait] : traits[trait];
    const share = figure(trait, value) || "…";
    const isChosen = trait in choices;
    const letGo = (): void => {
      // Its button goes, and the focus must not go with it.
      if (document.activeElement?.matches(".let-go")) focusOn(trait);
      choosing.letGo(trait);
    };
    // What is taken here is marked as handled, so that an arrow does not also step to another token.
    const onKeyDown = (event: KeyboardEvent): void => {
      const remove = event.shiftKey ? choosing.letAllGo : letGo;
      const keys: KeyActions = {
        arrowup: () => visit(names[place - 1]),
        arrowdown: () => visit(names[place + 1]),
        arrowleft: () => enter(trait),
        arrowright: () => enter(trait),
        delete: remove,
        backspace: remove,
      };
      actOnKey(keys, event);
    };
    const onClick = ({ detail }: MouseEvent): void => {
      const isByKey = detail === 0;
      if (isByKey) enter(trait);
      else hold(open === trait && isHeld ? undefined : trait);
    };
    const remark = unmet.includes(trait) ? (
      <span class="remark alarm">not shown</span>
    ) : (
      dealt[trait] !== value && <span class="remark quiet clipped">was {dealt[trait]}</span>
    );
    return (
      <li
        key={trait}
        class={isChosen ? "chosen" : undefined}
        data-trait={trait}
        onKeyDown={onKeyDown}
        onPointerMove={(event) => point(event, trait)}
      >
        <button type="button" class="control bare" aria-expanded={open === trait} onClick={onClick}>
          <span class="quiet">{trait}</span> <span class="value-name clipped">{value}</span>
          {isChosen && <span class="unseen">, chosen</span>} {remark}
        </button>
        {isChosen && <SignButton sign="×" class="let-go bare" title={`Clear the choice of ${trait}`} onClick={letGo} />}
        <TraitLink trait={trait} value={value} label={`${share} have ${trait} ${value}: show them`}>
          {share}
        </TraitLink>
        {open === trait && (
          <Variants
            {...{ hash: token.hash, designer, trait, choosing }}
            present={value}
            entries={entry?.trait === trait ? entry.count : 0}
            onHold={() => hold(trait)}
            onClose={close}
          />
        )}
      </li>
    );
  };

  return (
    <section class="design">
      <header class="spread">
        <h3>
          Traits<kbd>T</kbd>
        </h3>
        {children}
      </header>
      <p class="hint spread quiet">
        {Object.keys(choices).length === 0 ? (
          "Point at one, or tap it, to see this token in each value."
        ) : (
          <>
            <span class="clipped" role="status">
              Chosen: {describeChoices(choices)}
            </span>
            <PlainButton onClick={choosing.letAllGo}>Clear choices</PlainButton>
          </>
        )}
      </p>
      <ul ref={list} class="controls" aria-label="Traits" onPointerLeave={leave}>
        {names.map(row)}
      </ul>
    </section>
  );
}
