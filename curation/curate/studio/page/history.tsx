// Undo and redo, by key and by button. The server holds the history, so every view and every tab has the same.
import type { JSX } from "preact";
import { Button } from "../../../common/web/page/controls.tsx";
import type { KeyActions } from "../../../common/web/page/keys.ts";
import type { Direction } from "../protocol.ts";
import { useSession } from "./session.ts";

export function historyKeys(reverse: (direction: Direction) => unknown): KeyActions {
  const undo = (): void => void reverse("undo");
  const redo = (): void => void reverse("redo");
  return { u: undo, "ctrl+z": undo, "shift+u": redo, "ctrl+shift+z": redo };
}

export function HistoryButtons(): JSX.Element | null {
  const { state, reverse } = useSession();
  const { undo, redo } = state.history;
  if (!undo && !redo) return null;
  return (
    <div class="history">
      <Button shortcut="U" title={undo} disabled={!undo} onClick={() => reverse("undo")}>
        Undo
      </Button>
      <Button shortcut="Shift+U" title={redo} disabled={!redo} onClick={() => reverse("redo")}>
        Redo
      </Button>
    </div>
  );
}
