import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { PlainButton } from "../../../common/web/page/buttons.tsx";
import { useTimeout } from "../../../common/web/page/hooks.ts";
import { UNREACHABLE } from "./client.ts";
import { useSession } from "./session.ts";

const LINGER_MS = 8000;

/** Outside the component, since the large view has notices of its own. */
let lastDismissed: string | undefined;

/** Standing faults, the latest thing that the page had to say, and the buttons of the history. */
export function Notices(): JSX.Element {
  const { state, connected, notice, tell, reverse } = useSession();
  useTimeout(notice !== undefined && !notice.fault && LINGER_MS, () => tell(), [notice]);

  const [dismissed, setDismissed] = useState(lastDismissed);
  const dismiss = (text: string): void => {
    lastDismissed = text;
    setDismissed(text);
  };
  const warnings = state.buildWarnings?.join("\n");
  const { undo, redo } = state.history;
  const news = notice?.fault ? undefined : notice?.text;
  const act = (): void => {
    tell();
    notice?.action?.run();
  };
  const standing = [!connected && UNREACHABLE, state.collectionFault].filter((fault) => typeof fault === "string");
  return (
    <div class="notices stack">
      {state.buildFault && (
        <div class="notice fault build-fault" role="alert">
          {state.artwork
            ? "The artwork has a mistake, so these pictures are from its last good build."
            : "The build failed, so these pictures are from the last good one."}
          <pre>{state.buildFault}</pre>
        </div>
      )}
      {state.releaseFault && (
        <div class="notice fault build-fault" role="alert">
          These pictures are up to date, but dist/{state.artwork ? "script" : "shoal"}.min.js could not be written.
          <pre>{state.releaseFault}</pre>
        </div>
      )}
      {warnings && warnings !== dismissed && (
        <div class="notice build-warning" role="status">
          <span>{warnings}</span>
          <PlainButton onClick={() => dismiss(warnings)}>Dismiss</PlainButton>
        </div>
      )}
      {standing.map((fault) => (
        <div key={fault} class="notice fault" role="alert">
          {fault}
        </div>
      ))}
      {notice?.fault && !standing.includes(notice.text) && (
        <div class="notice fault" role="alert">
          <span>{notice.text}</span>
          {notice.action && <PlainButton onClick={act}>{notice.action.label}</PlainButton>}
          <PlainButton onClick={() => tell()}>Dismiss</PlainButton>
        </div>
      )}
      <div class="notice history" hidden={!undo && !redo && !news}>
        <span role="status">{news}</span>
        <PlainButton shortcut="U" title={undo} disabled={!undo} onClick={() => reverse("undo")}>
          Undo
        </PlainButton>
        <PlainButton shortcut="Shift+U" title={redo} disabled={!redo} onClick={() => reverse("redo")}>
          Redo
        </PlainButton>
      </div>
    </div>
  );
}
