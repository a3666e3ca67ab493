// Making choices for the open token. Each is a step of the browser's history.
import { useRef } from "preact/hooks";
import type { Choices } from "../../../../../src/api.ts";
import { allChoices, areSameChoices, type Designed, withExactly } from "../../../tokens/choices.ts";
import { choiceParts, go, useAddress } from "../address.ts";
import type { Designer } from "./designer.ts";

export interface Choosing {
  /** All that is chosen, also by the script's own table. */
  choices: Choices;
  /** The token with no choice of this trait. It stays the same while only that trait's choice changes. */
  without(trait: string): Designed;
  /** Shows the token with exactly this `set`. */
  take(set?: Choices): void;
  letGo(trait: string): void;
  letAllGo(): void;
  /** Takes the next value of a trait that can be had, round and round. */
  step(trait: string, by: 1 | -1): void;
}

export function useChoosing(token: Designed, designer: Designer): Choosing {
  const { script, tell, complain } = designer;
  const address = useAddress();
  const { hash } = token;
  const choices = allChoices(script, token);
  // Keys may come faster than the answers, and each must go on from the last.
  const latest = useRef({ hash, choices, address });
  latest.current = { hash, choices, address };

  const without = (trait: string): Designed => withExactly(script, hash, { ...choices, [trait]: "" });

  const take = (set?: Choices): void => {
    const now = latest.current;
    const isOnShow = `${choiceParts(set)}` === `${now.address.getAll("set")}` && !now.address.has("palette");
    if (now.hash === hash && !isOnShow) go({ set: choiceParts(set), palette: undefined });
  };
  const letGo = async (trait: string): Promise<void> => {
    if (!(trait in choices)) return;
    const { clash } = await designer.describe(without(trait));
    if (clash) tell(`${trait} cannot be cleared by itself: ${clash}`);
    else take(without(trait).set);
  };
  const step = async (trait: string, by: number): Promise<void> => {
    const variants = (await designer.listVariants(without(trait), trait)).filter(({ clash }) => !clash);
    const chosen = latest.current.choices[trait];
    const place = variants.findIndex(({ value, set }) =>
      chosen ? value === chosen : areSameChoices(set, without(trait).set),
    );
    take(variants[(place + by + variants.length) % variants.length]?.set);
  };
  return {
    choices,
    without,
    take,
    letGo: (trait) => letGo(trait).catch(complain),
    letAllGo: () => take(withExactly(script, hash).set),
    step: (trait, by) => step(trait, by).catch(complain),
  };
}
