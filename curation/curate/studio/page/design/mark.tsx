import type { JSX } from "preact";
import { describeChoices } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { choicesOf, isDesigned } from "../builds.ts";
import { useSession } from "../session.ts";

/** For the caption of a token that has choices. */
export function DesignedMark({ token }: { token: Token }): JSX.Element | null {
  const { state } = useSession();
  if (!isDesigned(state, token)) return null;
  return (
    <span class="designed" title={describeChoices(choicesOf(state, token))}>
      designed
    </span>
  );
}
