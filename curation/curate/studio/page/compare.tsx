// Before and after: the present build beside a pinned one, the one before it, or a released edition.
import type { JSX } from "preact";
import type { Token } from "../../../common/tokens/token.ts";
import { adjust } from "../../../common/web/page/address.ts";
import { Button } from "../../../common/web/page/controls.tsx";
import { useKeys } from "../../../common/web/page/keys.ts";
import type { NamedBuild } from "../protocol.ts";
import { buildOf, labelOf } from "./builds.ts";
import { useSession } from "./session.ts";

interface Comparison {
  before?: NamedBuild;
  /** Whether the pictures on show are those of `before`. */
  flipped: boolean;
  /** The build that paints a token now. A star of another edition is always its own edition's. */
  shownBuild(token: Token): string | undefined;
}

export function useComparison(address: URLSearchParams): Comparison {
  const { state } = useSession();
  const before = state.others.find(({ name }) => name === address.get("against")) ?? state.others[0];
  const flipped = before !== undefined && address.has("before");
  return { before, flipped, shownBuild: (token) => (flipped && !token.edition ? before.id : buildOf(state, token)) };
}

/** The large view has controls of its own, so those behind it go without `keys`. */
export function Compare({ address, keys = true }: { address: URLSearchParams; keys?: boolean }): JSX.Element {
  const { state, change } = useSession();
  const { before, flipped } = useComparison(address);
  const isPinned = state.others.some(({ name, id }) => name === "pinned" && id === state.build);
  const flip = (): void => adjust({ before: flipped ? undefined : "on" });
  const pin = async (): Promise<void> => {
    if (await change("pin", { pinned: !isPinned })) adjust({ against: undefined, before: undefined });
  };
  useKeys({ b: flip, p: pin }, keys);
  return (
    <div class="compare">
      <Button shortcut="B" pressed={flipped} disabled={!before} onClick={flip}>
        Before
      </Button>
      <select
        name="against"
        aria-label="What to compare with"
        value={before?.name}
        onChange={({ currentTarget }) => adjust({ against: currentTarget.value })}
      >
        {state.others.map((build) => (
          <option key={build.name} value={build.name}>
            {labelOf(build)}
          </option>
        ))}
      </select>
      <Button shortcut="P" pressed={isPinned} onClick={pin}>
        Pin
      </Button>
    </div>
  );
}
