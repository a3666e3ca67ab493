import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Palette } from "../../../../../src/api.ts";
import { FIRST_OWN, LONGEST_NAME } from "../../../../common/collection/format.ts";
import { messageOf } from "../../../../common/core/errors.ts";
import { Button } from "../../../../common/web/page/buttons.tsx";
import { Dialog } from "../../../../common/web/page/dialog.tsx";
import { paintWidth } from "../../../../common/web/page/picture.tsx";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { readPasted } from "../../../palettes/colours/pasted.ts";
import { isDark } from "../../../palettes/distance.ts";
import { lostInks, proposeRoles, type Roles, toColors, toRoles } from "../../../palettes/roles.ts";
import type { Saved } from "../../protocol.ts";
import { post } from "../client.ts";
import { Picture } from "../picture.tsx";
import { useSession } from "../session.ts";
import { Wells } from "./wells.tsx";

interface OwnEditorProps {
  /** The palette to change. Without one, a new one is made, from `colors` if there are any. */
  earlier?: Palette;
  colors?: string[];
  hashes: string[];
  onClose(): void;
}

interface Draft {
  name: string;
  /** The colours as they were typed or pasted. */
  text: string;
  roles?: Roles;
  /** Why the text cannot be read. The roles are then those of an earlier text, and must not be saved for it. */
  fault?: string;
  notes?: string[];
}

function rolesIn(text: string): Pick<Draft, "roles" | "fault" | "notes"> {
  if (!text.trim()) return {};
  try {
    const { colors, notes } = readPasted(text);
    return { roles: proposeRoles(colors), notes };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** What Esc left unsaved, by what the editor had been opened on. */
const unfinished = new Map<string, Draft>();

/** The field has lines so that a pasted list keeps them. Enter still saves, and Shift+Enter begins a line. */
function submitOnEnter(event: JSX.TargetedKeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** Takes an artist's exact colours, proposes their roles, and repaints real tokens while they are changed. */
export function OwnEditor({ earlier, colors = [], hashes, onClose }: OwnEditorProps): JSX.Element {
  const { state, tell, send } = useSession();
  const start = JSON.stringify(earlier ? [earlier.name, earlier.colors] : colors);
  const [first] = useState<Draft>(() =>
    earlier
      ? { name: earlier.name, text: "", roles: toRoles(earlier.colors) }
      : { name: "", text: colors.join(" "), ...rolesIn(colors.join(" ")) },
  );
  const [draft, setDraft] = useState(unfinished.get(start) ?? first);
  const { name, text, roles, fault, notes = [] } = draft;
  const amend = (changes: Partial<Draft>): void => setDraft({ name, text, roles, ...changes });
  const chosen = roles && toColors(roles);
  const palette = chosen && { seed: FIRST_OWN, name: "", dark: isDark(chosen), colors: chosen };

  const discard = (): void => {
    unfinished.delete(start);
    onClose();
  };
  const putAside = (): void => {
    if (draft !== first) {
      unfinished.set(start, draft);
      tell({ text: "Your colours are not saved. They will be there when you open the editor again." });
    }
    onClose();
  };
  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (!chosen || fault) return;
    const request = (): Promise<Saved> => post("own", { seed: earlier?.seed, name, colors: chosen });
    // After a fault the dialog stays open, so that no work is lost.
    if (await send(request, (message) => amend({ notes: [message] }))) discard();
  };
  const warnings = [fault ?? [], notes, roles ? lostInks(roles) : []].flat();
  return (
    <Dialog class="own-editor" label="Your own colours" ownsKeys onClose={putAside}>
      <form onSubmit={save}>
        <h2>Your own colours</h2>
        <div class="row">
          <label>
            Name
            <input
              name="name"
              data-first={roles ? "" : undefined}
              required
              autocomplete="off"
              maxLength={LONGEST_NAME}
              value={name}
              onInput={({ currentTarget }) => setDraft({ ...draft, name: currentTarget.value })}
            />
          </label>
          <label class="wide">
            Colours in hex, RGB or CSS, or a Coolors address
            <textarea
              name="colours"
              rows={2}
              spellcheck={false}
              data-first
              placeholder="#ff48b0 #0078bf #ffe800 #00a95c #ffffff"
              autocomplete="off"
              value={text}
              onInput={({ currentTarget: { value } }) => amend({ text: value, ...rolesIn(value) })}
              onKeyDown={submitOnEnter}
            />
          </label>
          <button type="submit" class="strong" disabled={!roles || fault !== undefined}>
            Save
          </button>
          <Button onClick={discard}>Cancel</Button>
        </div>
        {roles && <Wells roles={roles} onRoles={(changed, told) => amend({ roles: changed, notes: told })} />}
        <p class="alarm" role="status">
          {!state.takesOwnPalettes ? `${state.present.title} cannot paint your own colours.` : warnings.join(" ")}
        </p>
        {palette && (
          <div class="own-tokens fours">
            {hashes.map((hash) => (
              <Picture key={hash} hash={hash} palette={palette} width={paintWidth(300)} urgency={Urgency.large} />
            ))}
          </div>
        )}
      </form>
    </Dialog>
  );
}
