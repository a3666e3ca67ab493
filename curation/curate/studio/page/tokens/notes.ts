// Notes on tokens are saved as they are typed. One that cannot be saved waits here until it can.
import { useEffect, useState } from "preact/hooks";
import type { Token } from "../../../../common/tokens/token.ts";
import { tokenKey } from "../../../../common/web/page/address.ts";
import { useListener } from "../../../../common/web/page/hooks.ts";
import { type Session, useSession } from "../session.ts";
import { starring } from "./stars.ts";

/** A note is saved when typing has paused for this long. */
const PAUSE_MS = 500;

interface Draft {
  token: Token;
  note: string;
  stage: "typed" | "sent" | "failed";
}

/** By the token's key. Outside any component, so that closing the large view loses nothing. */
const drafts = new Map<string, Draft>();
let pause: number | undefined;

export async function saveNotes(session: Session): Promise<void> {
  const { change, tell } = session;
  const save = async ([key, draft]: [string, Draft]): Promise<void> => {
    const isRetry = draft.stage === "failed";
    draft.stage = "sent";
    if (!(await change("star", starring(session, draft.token, draft.note)))) {
      draft.stage = "failed";
      return;
    }
    if (drafts.get(key) === draft) drafts.delete(key);
    if (isRetry) tell({ text: "The note is saved now." });
  };
  await Promise.all([...drafts].filter(([, { stage }]) => stage !== "sent").map(save));
}

/** What is typed about a token and not yet saved, and the function that takes more. */
export function useNote(token: Token): [string | undefined, (note: string) => void] {
  const key = tokenKey(token);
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

/** Tries again when the server or the collection is back, and asks before a tab with an unsaved note is closed. */
export function useNoteKeeper(session: Session): void {
  const canSave = session.connected && !session.state.collectionFault;
  useEffect(() => void (canSave && saveNotes(session)), [canSave]);
  useListener("beforeunload", (event) => {
    if (drafts.size > 0) event.preventDefault();
    saveNotes(session);
  });
}
