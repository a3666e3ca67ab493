import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "../../../common/web/page/controls.tsx";
import { UNREACHABLE } from "./client.ts";
import { useSession } from "./session.ts";

const LINGER_MS = 8000;

/** Standing faults, the latest thing that the page had to say, and the buttons of the history. */
export function Notices(): JSX.Element {
  const { state, connected, notice, tell, reverse } = useSession();
  useEffect(() => {
    const timer = notice && !notice.fault ? setTimeout(() => tell(), LINGER_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

  const { undo, redo } = state.history;
  const news = notice?.fault ? undefined : notice?.text;
  const act = (): void => {
    tell();
    notice?.action?.run();
  };
  const standing = [!connected && UNREACHABLE, state.collectionFault].filter((fault) => typeof fault === "string");
  return (
    <div class="notices">
      {state.buildFault && (
        <div class="notice fault build-fault" role="alert">
          The build failed, so these pictures are from the last good one.
          <pre>{state.buildFault}</pre>
        </div>
      )}
      {state.releaseFault && (
        <div class="notice fault build-fault" role="alert">
          These pictures are up to date, but dist/shoal.min.js could not be written.
          <pre>{state.releaseFault}</pre>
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
          {notice.action && (
            <Button class="plain" onClick={act}>
              {notice.action.label}
            </Button>
          )}
          <Button class="plain" onClick={() => tell()}>
            Dismiss
          </Button>
        </div>
      )}
      <div class="notice history" hidden={!undo && !redo && !news}>
        <span role="status">{news}</span>
        <Button class="plain" shortcut="U" title={undo} disabled={!undo} onClick={() => reverse("undo")}>
          Undo
        </Button>
        <Button class="plain" shortcut="Shift+U" title={redo} disabled={!redo} onClick={() => reverse("redo")}>
          Redo
        </Button>
      </div>
    </div>
  );
}
