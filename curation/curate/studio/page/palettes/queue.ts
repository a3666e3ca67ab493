// The candidates that wait for a verdict, and the verdicts that can be taken back.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Palette } from "../../../../../src/api.ts";
import { emptyCollection, isOwn, type Verdict } from "../../../../common/collection/format.ts";
import { adjust } from "../../../../common/web/page/address.ts";
import { nearestKept, TOO_CLOSE } from "../../../palettes/propose.ts";
import type { Saved, StudioState } from "../../protocol.ts";
import { ask } from "../client.ts";
import { useAnswer, useSession } from "../session.ts";
import { newSeed } from "../tokens/series.ts";

const REFILL = 24;
/** More are asked for while this many still wait. */
const LOW = 8;
const MOST_ASKED = 1000;

export interface Step {
  palette: Palette;
  verdict: Verdict["verdict"] | "skipped";
  saved?: Promise<Saved | undefined>;
}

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
  last?: Step;
  decide(verdict: Step["verdict"], note?: string): void;
  undo(): void;
}

/** Outside any component, so that a visit to another view forgets nothing. */
const steps: Step[] = [];
let lastProposed: Proposed | undefined;

export const nearestTo = (palette: Palette, { kept }: StudioState): ReturnType<typeof nearestKept> =>
  nearestKept(palette, { ...emptyCollection(), palettes: kept });

function useCandidates(address: URLSearchParams): Omit<Proposed, "search"> {
  const { state, connected, complain } = useSession();
  const wishes = { tone: address.get("tone"), like: address.get("like") };
  const search = JSON.stringify([state.build, wishes, state.collectionFault]);
  const [last, setLast] = useState(lastProposed);
  lastProposed = last;
  const proposed = last?.search === search ? last : { search, palettes: [] };

  const passed = new Set([...state.dropped, ...[...state.kept, ...steps.map((step) => step.palette)].map(seedOf)]);
  const waiting = proposed.palettes.filter(
    (palette) => !passed.has(palette.seed) && (nearestTo(palette, state)?.distance ?? 1) >= TOO_CLOSE,
  );
  const low = waiting.length < LOW && !proposed.ended;
  useEffect(() => {
    if (!low || !connected) return;
    let wanted = true;
    // The server knows nothing of skips or of the queue, so it may propose those again.
    const top = Math.min(REFILL + LOW + steps.filter(({ verdict }) => verdict === "skipped").length, MOST_ASKED);
    ask("candidates", { ...wishes, top, pool: newSeed() }).then(
      ({ palettes, like }) => {
        const known = new Set([...passed, ...proposed.palettes.map(seedOf)]);
        const fresh = palettes.filter(({ seed }) => !known.has(seed));
        if (wanted) setLast({ search, like, palettes: [...proposed.palettes, ...fresh], ended: fresh.length === 0 });
      },
      (error) => {
        if (!wanted) return;
        complain(error);
        setLast({ ...proposed, ended: true });
      },
    );
    return () => {
      wanted = false;
    };
  }, [search, low, last, connected]);
  return { ...proposed, palettes: waiting };
}

const seedOf = ({ seed }: { seed: number }): number => seed;

export function useQueue(address: URLSearchParams): Queue {
  const { change, state } = useSession();
  const { palettes: waiting, like, ended = false } = useCandidates(address);
  const [, setSteps] = useState(0);
  const redraw = (): void => setSteps((count) => count + 1);

  const named = address.get("candidate");
  const isNamed = (palette?: Palette): boolean => `${palette?.seed}` === named;
  const fetched = useAnswer("palette", named ? { seed: named } : undefined);
  // An own palette can be edited while it is being judged.
  const own = state.kept.find(({ seed }) => isOwn(seed) && `${seed}` === named);
  const recalled = useRef<Palette>();
  const current = named ? [...waiting, own, fetched, recalled.current].find(isNamed) : waiting[0];
  const upcoming = waiting.filter(({ seed }) => seed !== current?.seed);

  const recall = ({ palette }: Step): void => {
    recalled.current = palette;
    adjust({ candidate: `${palette.seed}` });
    redraw();
  };

  // The next candidate shows at once. Should the save then fail, this one comes back.
  const decide: Queue["decide"] = (verdict, note) => {
    if (!current) return;
    const step: Step = { palette: current, verdict };
    if (verdict !== "skipped") {
      step.saved = change("judge", { seed: current.seed, colors: current.colors, verdict, note });
      step.saved.then((saved) => {
        if (saved || !steps.includes(step)) return;
        steps.splice(steps.indexOf(step), 1);
        recall(step);
      });
    }
    steps.push(step);
    adjust({ candidate: undefined });
    redraw();
  };

  const undo = (): void => {
    const step = steps.pop();
    if (!step) return;
    recall(step);
    // Queued now, behind the verdict and ahead of the next one, though the ticket is yet to come.
    if (step.saved)
      change(
        "undo",
        step.saved.then((saved) => saved && { ticket: saved.ticket }),
      );
  };

  return { current, upcoming, like, ended, last: steps.at(-1), decide, undo };
}
