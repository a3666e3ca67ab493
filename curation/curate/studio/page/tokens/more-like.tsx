import type { JSX } from "preact";
import type { Token } from "../../../../common/tokens/token.ts";
import { condition } from "../../../../common/web/facets.ts";
import { choiceParts, goToList, NO_TOKEN } from "../../../../common/web/page/address.ts";
import { KeyButton } from "../../../../common/web/page/buttons.tsx";
import { buildOf, choicesOf } from "../builds.ts";
import { ask, queryOf } from "../client.ts";
import { type Session, useSession } from "../session.ts";

/** Beside the script's first trait, those that lay a picture out. They become filters, which the artist may change. */
const LAYOUT_TRAITS = ["View", "Company"];
const PLAIN_GRID = { view: undefined, show: undefined, order: undefined, changed: undefined, batch: undefined };

/** Goes to the tokens that are like this one. */
export async function findMoreLike({ state, complain }: Session, token: Token): Promise<void> {
  const { hash, edition, hashSeed } = token;
  const traits = await ask("traits", queryOf(token, buildOf(state, token))).catch(complain);
  if (!traits) return;
  const fixed = Object.entries(traits).filter(([trait], place) => place === 0 || LAYOUT_TRAITS.includes(trait));
  const where = fixed.map(([trait, value]) => condition(trait, value));
  const model = { near: hash, nearOf: edition?.toString(), nearSeed: hashSeed, nearSet: choiceParts(token.set) };
  // Its kin get its choices, since no hash may be dealt such traits together.
  const gridSet = state.present.values && choiceParts(choicesOf(state, token));
  goToList({ ...NO_TOKEN, ...PLAIN_GRID, ...model, gridSet, where });
}

export function MoreLikeThis({ token }: { token: Token }): JSX.Element {
  const session = useSession();
  return (
    <KeyButton shortcut="M" onClick={() => findMoreLike(session, token)}>
      More like this
    </KeyButton>
  );
}
