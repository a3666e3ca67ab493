import type { JSX } from "preact";
import { CloseButton } from "../../../common/web/page/buttons.tsx";
import { Dialog } from "../../../common/web/page/dialog.tsx";
import { useSession } from "./session.ts";

const KEYS: Record<string, [keys: string, does: string][]> = {
  Anywhere: [
    ["1 2 3 4", "Tokens, Palettes, Rarity, Release"],
    ["U", "Undo the last step; so does Ctrl Z"],
    ["Shift U", "Redo it; so does Shift Ctrl Z"],
    ["?", "These keys"],
  ],
  Tokens: [
    ["← ↑ → ↓", "Move in the grid; Enter opens"],
    ["S", "Star"],
    ["Q", "Squint"],
    ["W", "Weakest first"],
    ["N", "New tokens"],
    ["M", "More like this"],
    ["P", "Pin this build"],
    ["B", "Before and after"],
    ["C", "Only those that changed"],
    ["/", "Paste a hash"],
  ],
  "Large view": [
    ["← →", "Previous, next"],
    ["S", "Star"],
    ["Q", "Squint"],
    ["+ −", "Zoom; the arrows then pan"],
    ["M B P", "As in the grid"],
    ["Esc", "Zoom out, or close"],
  ],
  Designing: [
    ["T", "To the traits, and back"],
    ["↑ ↓", "Another trait"],
    ["← →", "Into its pictures"],
    ["Enter", "Take that value"],
    ["/", "Find a palette by name"],
    ["Delete", "Clear the choice; with Shift, all"],
    [", .", "Previous, next palette"],
    ["Esc", "Close the pictures"],
  ],
  Release: [
    ["X", "Throw out, and choose a replacement"],
    ["Space", "Select; with Shift, all from the last one"],
    ["A Esc", "Select all, or none"],
    ["Shift ← →", "Move earlier or later"],
    ["Ctrl V", "Load a list from the clipboard"],
  ],
  Palettes: [
    ["K", "Keep"],
    ["D", "Drop"],
    ["S", "Skip"],
    ["O", "Your own colours"],
    ["N", "New tokens"],
    ["Q", "Squint"],
    ["C", "Colour-blindness preview"],
  ],
};

const IN_ARTWORK: typeof KEYS = {
  Artwork: [
    ["5", "To this view"],
    ["N", "Other samples"],
    ["Enter", "Save a field; so does leaving it"],
    ["Esc", "Give up what is not saved yet"],
  ],
};

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  const { artwork } = useSession().state;
  return (
    <Dialog class="help" label="Keys" ownsKeys onClose={onClose}>
      <header>
        <h2>Keys</h2>
        <CloseButton onClick={onClose} />
      </header>
      <div>
        {Object.entries({ ...KEYS, ...(artwork && IN_ARTWORK) }).map(([place, keys]) => (
          <section key={place}>
            <h3>{place}</h3>
            {keys.map(([key, does]) => (
              <p key={key}>
                <kbd>{key}</kbd>
                {does}
              </p>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
