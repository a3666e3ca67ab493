import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { UNREACHABLE } from "./client.ts";
import { useSession } from "./session.ts";

const LINGER_MS = 8000;

/** Standing faults, and the latest thing that the page had to say. */
export function Notices(): JSX.Element {
  const { state, connected, notice, tell } = useSession();
  useEffect(() => {
    const timer = notice && !notice.fault ? setTimeout(() => tell(), LINGER_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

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
      {notice && !standing.includes(notice.text) && (
        <div class={notice.fault ? "notice fault" : "notice"} role={notice.fault ? "alert" : "status"}>
          <span>{notice.text}</span>
          {notice.undo && (
            <button type="button" class="plain" onClick={notice.undo}>
              Undo
            </button>
          )}
          <button type="button" class="plain" onClick={() => tell()}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
