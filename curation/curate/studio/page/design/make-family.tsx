// A new family of the artwork: an empty one, or one with a designed token's choices.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Designed, describeChoices, designedOf } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { adjust, go, NO_TOKEN } from "../../../../common/web/page/address.ts";
import { Button, PlainButton } from "../../../../common/web/page/buttons.tsx";
import { Dialog } from "../../../../common/web/page/dialog.tsx";
import { choicesOf } from "../builds.ts";
import { post } from "../client.ts";
import { useSession } from "../session.ts";

/** Asks for a name, and leads to the new family in the Artwork view. */
export function FamilyForm({ label, like }: { label: string; like?: Designed }): JSX.Element {
  const { send } = useSession();
  const [name, setName] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (!(await send(() => post("addFamily", { name, like }), setRefusal))) return;
    setName("");
    (like ? go : adjust)({ ...NO_TOKEN, view: "artwork", family: name.trim().normalize() });
  };
  const onInput = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void => {
    setName(currentTarget.value);
    setRefusal(undefined);
  };
  return (
    <form class="family-form row" onSubmit={submit}>
      <input
        name="family"
        aria-label="A name for the new family"
        placeholder="A name for the new family"
        autocomplete="off"
        required
        data-first
        value={name}
        onInput={onInput}
      />
      <button type="submit" class={like && "strong"}>
        {label}
      </button>
      {refusal && (
        <p class="refusal alarm" role="alert">
          Not saved. {refusal}
        </p>
      )}
    </form>
  );
}

/** Only in an artwork, and for a token with choices that a family can have. */
export function MakeFamily({ token }: { token: Token }): JSX.Element | null {
  const { state } = useSession();
  const [isAsking, setAsking] = useState(false);
  const { Family, ...choices } = choicesOf(state, token);
  const isWild = choices.Palette === "Wild";
  if (isWild) delete choices.Palette;
  if (!state.artwork || Object.keys(choices).length === 0) return null;
  const close = (): void => setAsking(false);
  return (
    <>
      <Button onClick={() => setAsking(true)}>Make a family</Button>
      {isAsking && (
        <Dialog class="make-family" label="Make a family" ownsKeys onClose={close}>
          <header class="spread">
            <h2>Make a family</h2>
            <PlainButton onClick={close}>Cancel</PlainButton>
          </header>
          <p>
            Its tokens will have {describeChoices(choices)}.{" "}
            {state.present.values?.Family && "It starts from the settings of this token’s family. "}
            {isWild && "A family cannot ask for wild palettes, so that choice is left out."}
          </p>
          <FamilyForm label="Make it" like={designedOf(token)} />
        </Dialog>
      )}
    </>
  );
}
