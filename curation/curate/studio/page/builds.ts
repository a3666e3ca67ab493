// Which script paints what.
import { useEffect, useRef, useState } from "preact/hooks";
import type { PickId } from "../../../common/collection/format.ts";
import type { Token } from "../../../common/tokens/token.ts";
import { Painter } from "../../../common/web/paint/painter.ts";
import { editionName, type NamedBuild, type StudioState } from "../protocol.ts";
import { call } from "./client.ts";

/** The id of the script that draws a token, if the studio has it. */
export function buildOf(state: StudioState, { edition = state.edition }: Token): string | undefined {
  return edition === state.edition ? state.build : state.others.find(({ name }) => name === editionName(edition))?.id;
}

/** In the page, only a token of another edition than the present one names its edition. */
export function asToken<Star extends PickId>(state: StudioState, pick: Star): Omit<Star, "edition"> & Token {
  return { ...pick, edition: pick.edition === state.edition ? undefined : pick.edition };
}

export function labelOf({ name, id, edition }: NamedBuild): string {
  if (name === editionName(edition)) return `Edition ${edition}`;
  return name === "pinned" ? `Pinned ${id.slice(0, 7)}` : "Previous build";
}

const textAt = async (path: string): Promise<string> => (await call(path)).text();

/** A painter for each build, by its id. It keeps its pictures for as long as the studio offers that build. */
export function usePainters(
  state: StudioState | undefined,
  connected: boolean,
  complain: (error: unknown) => void,
): ReadonlyMap<string, Painter> {
  const open = useRef(new Map<string, Painter>()).current;
  const [painters, setPainters] = useState<ReadonlyMap<string, Painter>>(new Map());
  const ids = state && connected ? [state.build, ...state.others.map(({ id }) => id)] : [];
  useEffect(() => {
    if (ids.length === 0) return;
    let wanted = true;
    const renew = async (): Promise<void> => {
      const missing = [...new Set(ids)].filter((id) => !open.has(id));
      const [worker, ...scripts] = await Promise.all(
        ["/worker.js", ...missing.map((id) => `/shoal.min.js?build=${id}`)].map(textAt),
      );
      if (!wanted) return;
      for (const [index, id] of missing.entries()) open.set(id, new Painter(scripts[index], worker));
      for (const [id, painter] of open) if (!ids.includes(id) && open.delete(id)) painter.close();
      setPainters(new Map(open));
    };
    renew().catch((error) => wanted && complain(error));
    return () => {
      wanted = false;
    };
  }, [ids.join()]);
  return painters;
}
