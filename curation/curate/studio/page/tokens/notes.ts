// Notes on tokens are saved as they are typed. One that cannot be saved waits here until it can.
import { useEffect, useState } from "preact/hooks";
import type { Token } from "../../../../common/tokens/token.ts";
import { hashKey } from "../../../../common/web/page/address.ts";
import { useListener } from "../../../../common/web/page/hooks.ts";
import { type Session, useSession } from "../session.ts";
import { pickOf, saveStar } from "./stars.ts";

/** A note is saved when typing has paused for this long. */
const PAUSE_MS = 500;

interface Draft {
  token: Token;
  note: string;
  /** A note on a token whose star was doubted waits until the artist gives that star. */
  stage: "typed" | "sent" | "failed" | "doubted";
}

/** By `hashKey`, as a star is. Outside any component, so that closing the large view loses nothing. */
const drafts = new Map<string, Draft>();
let pause: number | undefined;

export async function saveNotes(session: Session): Promise<void> {
  const { state, tell } = session;
  const save = async ([key, draft]: [string, Draft]): Promise<void> => {
    const isRetry = draft.stage === "failed";
    draft.stage = "sent";
    const outcome = await saveStar(session, draft.token, { note: draft.note, isNote: true });
    if (outcome !== "saved") {
      draft.stage = outcome;
      return;
    }
    if (drafts.get(key) === draft) drafts.delete(key);
    if (isRetry) tell({ text: "The note is saved now." });
  };
  const isDue = ({ stage, token }: Draft): unknown => (stage === "doubted" ? pickOf(state, token) : stage !== "sent");
  await Promise.all([...drafts].filter(([, draft]) => isDue(draft)).map(save));
}

/** What is typed about a token and not yet saved, and the function that takes more. */
export function useNote(token: Token): [string | undefined, (note: string) => void] {
  const key = hashKey(token);
  const session = useSession();
  const [, redraw] = useState<Draft>();
  const type = (note: string): void => {
    drafts.set(key, { token, note, stage: "typed" });
    redraw(drafts.get(key));
    clearTimeout(pause);
    pause = window.setTimeout(() => saveNotes(session), PAUSE_MS);
  };
  return [drafts.get(key)?.note, type];
}

/** Tries again when the server or the collection is back or a star is given, and asks before a tab with an unsaved note is closed. */
export function useNoteKeeper(session: Session): void {
  const canSave = session.connected && !session.state.collectionFault;
  useEffect(() => void (canSave && saveNotes(session)), [canSave, session.state.picks.length]);
  useListener("beforeunload", (event) => {
    if (drafts.size > 0) event.preventDefault();
    saveNotes(session);
  });
}
