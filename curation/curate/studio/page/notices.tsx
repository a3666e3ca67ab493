import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { UNREACHABLE } from "./client.ts";
import { HistoryButtons } from "./history.tsx";
import { useSession } from "./session.ts";

const LINGER_MS = 8000;

/** Standing faults, the latest thing that the page had to say, and the buttons of the history. */
export function Notices(): JSX.Element {
  const { state, connected, notice, tell } = useSession();
  useEffect(() => {
    const timer = notice && !notice.fault ? setTimeout(() => tell(), LINGER_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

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
      {notice && !standing.includes(notice.text) && (
        <div class={notice.fault ? "notice fault" : "notice"} role={notice.fault ? "alert" : "status"}>
          <span>{notice.text}</span>
          {notice.action && (
            <button type="button" class="plain" onClick={act}>
              {notice.action.label}
            </button>
          )}
          <button type="button" class="plain" onClick={() => tell()}>
            Dismiss
          </button>
        </div>
      )}
      <HistoryButtons />
    </div>
  );
}
