// Before and after: the current script beside a pinned one, the one before it, or a released edition.
import type { JSX } from "preact";
import type { Designed } from "../../../common/tokens/choices.ts";
import type { Token } from "../../../common/tokens/token.ts";
import { adjust, useAddress } from "../../../common/web/page/address.ts";
import { KeyButton } from "../../../common/web/page/buttons.tsx";
import { Choice } from "../../../common/web/page/controls.tsx";
import type { NamedBuild } from "../protocol.ts";
import { buildOf, designOn, labelOf } from "./builds.ts";
import { useSession } from "./session.ts";

interface Comparison {
  before?: NamedBuild;
  /** The same, while the pictures on show are its own. */
  flipped?: NamedBuild;
  /** A token as it is painted now, and by which build. A star of another edition is always its own edition's. */
  shown(token: Token): Designed & { build?: string };
}

export function useComparison(): Comparison {
  const address = useAddress();
  const { state } = useSession();
  const before = state.others.find(({ name }) => name === address.get("against")) ?? state.others[0];
  const flipped = address.has("before") ? before : undefined;
  const shown: Comparison["shown"] = (token) => {
    const build = flipped && !token.edition ? flipped.id : buildOf(state, token);
    return { ...designOn(state, token, build), build };
  };
  return { before, flipped, shown };
}

export function Showing(): JSX.Element | undefined {
  const { flipped } = useComparison();
  return flipped && <strong class="flipped">Showing: {labelOf(flipped)}</strong>;
}

export function Compare(): JSX.Element {
  const { state, change } = useSession();
  const { before, flipped } = useComparison();
  const isPinned = state.others.some(({ name, id }) => name === "pinned" && id === state.build);
  const flip = (): void => adjust({ before: flipped ? undefined : "on" });
  const pin = async (): Promise<void> => {
    if (await change("pin", { pinned: !isPinned })) adjust({ against: undefined, before: undefined });
  };
  const options = Object.fromEntries(state.others.map((build) => [build.name, labelOf(build)]));
  return (
    <div class="compare">
      <KeyButton shortcut="B" pressed={flipped !== undefined} disabled={!before} onClick={flip}>
        Before
      </KeyButton>
      <Choice label="What to compare with" name="against" options={options} chosen={before?.name} move={adjust} />
      <KeyButton shortcut="P" pressed={isPinned} onClick={pin}>
        Pin
      </KeyButton>
    </div>
  );
}
