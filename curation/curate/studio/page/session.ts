// What every part of the page shares: the server's state, a painter for each build, and the notices.
import { createContext } from "preact";
import { useContext, useEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../common/core/errors.ts";
import type { Painter } from "../../../common/web/paint/painter.ts";
import type { Answers, Changes, StudioState } from "../protocol.ts";
import { usePainters } from "./builds.ts";
import { ask, post, type Query } from "./client.ts";

interface Notice {
  text: string;
  /** A fault stays until it is dismissed. */
  fault?: boolean;
  /** Work was lost, which no lesser fault may hide. */
  unsaved?: boolean;
  undo?: () => void;
}

export interface Session {
  state: StudioState;
  connected: boolean;
  /** By the build's id. */
  painters: ReadonlyMap<string, Painter>;
  /** The present build's. */
  painter?: Painter;
  notice?: Notice;
  tell(notice?: Notice): void;
  /** Says why a question got no answer. */
  complain(error: unknown): void;
  /** Makes a change now, and throws if it fails: for a dialog that shows its own faults. */
  attempt: typeof post;
  /** Makes a change after those already asked for. If it fails, says why and gives `undefined`. */
  change<Name extends keyof Changes>(
    name: Name,
    body: Changes[Name][0] | Promise<Changes[Name][0] | undefined>,
  ): Promise<Changes[Name][1] | undefined>;
}

export const SessionContext = createContext(undefined as unknown as Session);

export const useSession = (): Session => useContext(SessionContext);

/** Listens only while the tab is in view: a browser has six connections to a server for all its tabs. */
function listen(onState: (state: StudioState) => void, onConnected: (connected: boolean) => void): void {
  let events: EventSource | undefined;
  const connect = (): void => {
    events?.close();
    if (document.hidden && events) return;
    events = new EventSource("/api/events");
    events.onopen = (): void => onConnected(true);
    events.onerror = (): void => onConnected(false);
    events.onmessage = ({ data }): void => onState(JSON.parse(data));
  };
  document.addEventListener("visibilitychange", connect);
  connect();
}

/** Gives nothing until the server has first spoken. */
export function useNewSession(): Session | undefined {
  const [state, setState] = useState<StudioState>();
  const [connected, setConnected] = useState(true);
  const [notice, tell] = useState<Notice>();
  const complain = (error: unknown): void =>
    tell((shown) => (shown?.unsaved ? shown : { text: messageOf(error), fault: true }));
  const painters = usePainters(state, connected, complain);
  const lastChange = useRef<Promise<unknown>>(Promise.resolve());
  const newest = useRef(0);
  const take = (offered: StudioState): void => {
    if (offered.serial < newest.current) return;
    newest.current = offered.serial;
    setState(offered);
  };
  const onConnected = (isConnected: boolean): void => {
    // The server may have been started again, and then counts anew.
    newest.current = 0;
    setConnected(isConnected);
  };
  useEffect(() => listen(take, onConnected), []);
  // A complaint ends with its cause.
  const sound = connected && !state?.collectionFault;
  useEffect(() => void (sound && tell((shown) => (shown?.unsaved ? shown : undefined))), [sound]);

  const attempt: Session["attempt"] = async (name, body) => {
    const answer = await post(name, body);
    take(answer.state);
    return answer;
  };
  const change: Session["change"] = (name, body) => {
    const result = lastChange.current.then(async () => {
      try {
        const sent = await body;
        return sent && (await attempt(name, sent));
      } catch (error) {
        tell({ text: `Not saved. ${messageOf(error)}`, fault: true, unsaved: true });
        return undefined;
      }
    });
    lastChange.current = result;
    return result;
  };
  return useMemo(
    () =>
      state && {
        state,
        connected,
        painters,
        painter: painters.get(state.build),
        notice,
        tell,
        complain,
        attempt,
        change,
      },
    [state, connected, painters, notice],
  );
}

/** Asks the server, and again after each build or a new `version`. The last answer stands until the next comes. */
export function useAnswer<Name extends keyof Answers>(
  name: Name,
  query?: Query,
  version?: string,
): Answers[Name] | undefined {
  const { state, connected, complain } = useSession();
  const [last, setLast] = useState<{ asked: string; answer: Answers[Name] }>();
  const asked = JSON.stringify(query);
  useEffect(() => {
    if (!query || !connected) return;
    let wanted = true;
    ask(name, query).then(
      (answer) => wanted && setLast({ asked, answer }),
      (error) => wanted && complain(error),
    );
    return () => {
      wanted = false;
    };
  }, [name, asked, version, state.build, connected]);
  // With no server none is on its way, and one token must not keep the traits of another.
  return connected || last?.asked === asked ? last?.answer : undefined;
}
