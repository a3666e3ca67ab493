import type { JSX } from "preact";
import { LONGEST_NOTE } from "../../../../common/collection/format.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { tokenKey } from "../../../../common/web/page/address.ts";
import { Button, PlainButton } from "../../../../common/web/page/buttons.tsx";
import { useKeys } from "../../../../common/web/page/keys.ts";
import { useSession } from "../session.ts";
import { saveNotes, useNote } from "./notes.ts";
import { pickOf, type Starrable, starring, toggleStar, useHasChanged } from "./stars.ts";

/** The star and note of the picture on the stage. */
export function Star({ shown }: { shown: Starrable }): JSX.Element {
  const session = useSession();
  const toggle = (): void => toggleStar(session, shown, document.querySelector(".stage"));
  useKeys({ s: toggle });
  if (shown.token) return <StarAndNote key={tokenKey(shown.token)} token={shown.token} toggle={toggle} />;
  return <section class="no-star quiet">{shown.refusal}</section>;
}

function StarAndNote({ token, toggle }: { token: Token; toggle(): void }): JSX.Element {
  const session = useSession();
  const pick = pickOf(session.state, token);
  const [note, type] = useNote(token);
  const hasChanged = useHasChanged()(token);
  const renew = (): void => void session.change("star", starring(session, token, undefined, true));
  return (
    <section class="star">
      <Button shortcut="S" pressed={pick !== undefined} onClick={toggle}>
        {pick ? "★ Starred" : "☆ Star"}
      </Button>
      <textarea
        aria-label="Note"
        placeholder="A note"
        rows={1}
        maxLength={LONGEST_NOTE}
        value={note ?? pick?.note ?? ""}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={() => saveNotes(session)}
      />
      {hasChanged && (
        <p class="row alarm">
          Changed since it was starred.
          <PlainButton onClick={renew}>Keep it as it is now</PlainButton>
        </p>
      )}
    </section>
  );
}
