// The candidates that wait for a verdict.
import { useRef, useState } from "preact/hooks";
import type { Palette } from "../../../../../src/api.ts";
import { emptyCollection, isOwn, type Verdict } from "../../../../common/collection/format.ts";
import { adjust } from "../../../../common/web/page/address.ts";
import { newSeed } from "../../../../common/web/page/series.ts";
import { nearestKept, TOO_CLOSE } from "../../../palettes/nearest.ts";
import type { StudioState } from "../../protocol.ts";
import { ask } from "../client.ts";
import { useAnswer, useRequest, useSession } from "../session.ts";

const REFILL = 24;
/** More are asked for while this many still wait. */
const LOW = 8;
const MOST_ASKED = 1000;

export type Decision = Verdict["verdict"] | "skipped";

interface Proposed {
  /** The build and the wishes that they were proposed for. */
  search: string;
  palettes: Palette[];
  like?: string[];
  ended?: boolean;
}

export interface Queue {
  /** The palette being judged: the one that the address names, or else the first that waits. */
  current?: Palette;
  upcoming: Palette[];
  /** The colours that the server read in the address's `like`. */
  like?: string[];
  ended: boolean;
  decide(verdict: Decision, note?: string): void;
}

/** Outside any component, so that a visit to another view forgets nothing. */
let lastProposed: Proposed | undefined;

export const nearestTo = (palette: Palette, { kept }: StudioState): ReturnType<typeof nearestKept> =>
  nearestKept(palette, { ...emptyCollection(), palettes: kept });

/** @param unsaved the seeds whose verdicts are on their way */
function useCandidates(address: URLSearchParams, unsaved: number[]): Omit<Proposed, "search"> {
  const { state, complain } = useSession();
  const wishes = { tone: address.get("tone"), like: address.get("like") };
  const search = JSON.stringify([state.build, wishes, state.collectionFault]);
  const [last, setLast] = useState(lastProposed);
  lastProposed = last;
  const proposed: Proposed = last?.search === search ? last : { search, palettes: [] };

  const { skipped } = state.history;
  const passed = new Set([...state.dropped, ...state.kept.map(seedOf), ...skipped, ...unsaved]);
  const waiting = proposed.palettes.filter(
    (palette) => !passed.has(palette.seed) && (nearestTo(palette, state)?.distance ?? 1) >= TOO_CLOSE,
  );
  const low = waiting.length < LOW && !proposed.ended;
  const refill = async (signal: AbortSignal): Promise<Proposed> => {
    // The server knows nothing of skips or of the queue, so it may propose those again.
    const top = Math.min(REFILL + LOW + skipped.length, MOST_ASKED);
    const asking = ask("candidates", { ...wishes, top, pool: newSeed() });
    // After a fault nothing is fresh, which ends the search.
    const { palettes, like } = (await asking.catch((error) => void (signal.aborted || complain(error)))) ?? proposed;
    const known = new Set([...passed, ...proposed.palettes.map(seedOf)]);
    const fresh = palettes.filter(({ seed }) => !known.has(seed));
    return { search, like, palettes: [...proposed.palettes, ...fresh], ended: fresh.length === 0 };
  };
  useRequest(low && refill, setLast, [search, last]);
  return { ...proposed, palettes: waiting };
}

const seedOf = ({ seed }: { seed: number }): number => seed;

export function useQueue(address: URLSearchParams): Queue {
  const { change, state } = useSession();
  const [unsaved, setUnsaved] = useState<number[]>([]);
  const { palettes: waiting, like, ended = false } = useCandidates(address, unsaved);

  const named = address.get("candidate");
  const isNamed = (palette?: Palette): boolean => `${palette?.seed}` === named;
  const fetched = useAnswer("palette", named ? { seed: named } : undefined);
  // An own palette can be edited while it is being judged.
  const own = [...state.kept, ...state.droppedOwn].find(({ seed }) => isOwn(seed) && `${seed}` === named);
  const recalled = useRef<Palette>();
  const current = named ? [...waiting, own, fetched, recalled.current].find(isNamed) : waiting[0];
  const upcoming = waiting.filter(({ seed }) => seed !== current?.seed);

  // The next candidate shows at once. Should the save then fail, this one comes back.
  const decide: Queue["decide"] = async (verdict, note) => {
    if (!current) return;
    const { seed, colors } = current;
    setUnsaved((seeds) => [...seeds, seed]);
    adjust({ candidate: undefined });
    const saving = verdict === "skipped" ? change("skip", { seed }) : change("judge", { seed, colors, verdict, note });
    if (!(await saving)) {
      recalled.current = current;
      adjust({ candidate: `${seed}` });
    }
    setUnsaved((seeds) => seeds.filter((other) => other !== seed));
  };

  return { current, upcoming, like, ended, decide };
}
