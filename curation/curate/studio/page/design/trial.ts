// An address may name a palette by its seed, as the Palettes view does to show a candidate on a token.
import type { Palette } from "../../../../../src/api.ts";
import { isSeed } from "../../../../common/collection/format.ts";
import { tokenKey, withExactly } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { adjust, choiceParts, useAddress } from "../../../../common/web/page/address.ts";
import { choicesOf } from "../builds.ts";
import { ask, queryOf } from "../client.ts";
import { useAnswer, useRequest, useSession } from "../session.ts";

/** The seed of the palette on trial. One that this token can be given becomes its choice, and the trial ends. */
export function useTrialPalette(token: Token): { seed: number; palette?: Palette } | undefined {
  const { state } = useSession();
  const asked = Number(useAddress().get("palette") ?? Number.NaN);
  const seed = isSeed(asked) && !token.edition ? asked : undefined;
  const answer = useAnswer("palette", seed === undefined ? undefined : { seed });
  // An own palette can be edited while it is on trial.
  const palette = [...state.kept, answer].find((one) => one !== undefined && one.seed === seed);

  // An own palette may have been edited since it was exported.
  const carried = state.curated.find((one) => one.seed === seed && `${one.colors}` === `${palette?.colors}`);
  const chosen =
    carried &&
    state.present.values?.Palette?.includes(carried.name) &&
    withExactly(state.present, token.hash, { ...choicesOf(state, token), Palette: carried.name });
  useRequest(
    chosen ? () => ask("design", queryOf(chosen)) : false,
    ({ clash }) => chosen && !clash && adjust({ palette: undefined, set: choiceParts(chosen.set) }),
    [chosen && tokenKey(chosen)],
  );
  return seed === undefined ? undefined : { seed, palette };
}
