import type { JSX } from "preact";
import { LONGEST_NOTE } from "../../../../common/collection/format.ts";
import { describeChoices } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { hashKey, linkTo, tokenParts } from "../../../../common/web/page/address.ts";
import { Button, PlainButton } from "../../../../common/web/page/buttons.tsx";
import { useKeys } from "../../../../common/web/page/keys.ts";
import { choicesOf } from "../builds.ts";
import { useSession } from "../session.ts";
import { saveNotes, useNote } from "./notes.ts";
import { isStarred, pickOf, type Starrable, saveStar, starredOtherwise, toggleStar, useHasChanged } from "./stars.ts";

interface StarProps {
  shown: Starrable;
  /** A clause on the traits that the picture does not show, if there are any. */
  unmet?: string;
}

/** The star and note of the picture on the stage. */
export function Star({ shown, unmet }: StarProps): JSX.Element {
  const session = useSession();
  const toggle = (): void => toggleStar(session, shown, document.querySelector(".stage"));
  useKeys({ s: toggle });
  if (shown.token) return <StarAndNote key={hashKey(shown.token)} token={shown.token} {...{ unmet, toggle }} />;
  return <section class="no-star quiet">{shown.refusal}</section>;
}

function StarAndNote({ token, unmet, toggle }: { token: Token; unmet?: string; toggle(): void }): JSX.Element {
  const session = useSession();
  const { state } = session;
  const hasStar = isStarred(state, token);
  const other = starredOtherwise(state, token);
  const [note, type] = useNote(token);
  const hasChanged = useHasChanged()(token);
  return (
    <section class="star">
      <Button shortcut="S" pressed={hasStar} onClick={toggle}>
        {hasStar ? "★ Starred" : "☆ Star"}
      </Button>
      <textarea
        aria-label="Note"
        placeholder="A note"
        rows={1}
        maxLength={LONGEST_NOTE}
        value={note ?? pickOf(state, token)?.note ?? ""}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={() => saveNotes(session)}
      />
      {other && (
        <p class="starred-otherwise quiet">
          This hash is starred with <a href={linkTo(tokenParts(other))}>{describeChoices(choicesOf(state, other))}</a>.
          Starring this design moves the star.
        </p>
      )}
      {unmet && (
        <p class="unmet alarm">
          With these choices, {unmet}.{" "}
          {!hasStar && (
            <PlainButton onClick={() => saveStar(session, token, { anyway: true })}>Star it anyway</PlainButton>
          )}
        </p>
      )}
      {hasChanged && (
        <p class="row alarm">
          Changed since it was starred.
          <PlainButton onClick={() => saveStar(session, token, { renew: true })}>Keep it as it is now</PlainButton>
        </p>
      )}
    </section>
  );
}
