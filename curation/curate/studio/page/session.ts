// What every part of the page shares: the server's state, a painter for each build, and the notices.

import { createContext } from "preact";
import { type Inputs, useContext, useEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../common/core/errors.ts";
import { adjust } from "../../../common/web/page/address.ts";
import { type Answerer, type Latest, type Question, useAsking, useLatest } from "../../../common/web/page/asking.ts";
import type { KeyActions } from "../../../common/web/page/keys.ts";
import type { Painter } from "../../../common/web/paint/painter.ts";
import {
  type Answers,
  type Changes,
  type Direction,
  type Outcome,
  runningJob,
  type Saved,
  type StudioState,
} from "../protocol.ts";
import { usePainters } from "./builds.ts";
import { ask, Doubt, post, type Query } from "./client.ts";

interface Notice {
  text: string;
  /** A fault stays until it is dismissed. */
  fault?: boolean;
  /** Work was lost, which no lesser fault may hide. */
  unsaved?: boolean;
  /** A button beside it. */
  action?: { label: string; run(): unknown };
}

export interface Session {
  state: StudioState;
  connected: boolean;
  /** By the build's id. */
  painters: ReadonlyMap<string, Painter>;
  /** The current script's. */
  painter?: Painter;
  notice?: Notice;
  tell(notice?: Notice): void;
  /** Says why a question got no answer. */
  complain(error: unknown): void;
  /** Shows what came of a change or a job. */
  report(outcome: Outcome): void;
  /** Sends a request after those already asked for, and reports what came of it. Gives whether it succeeded. */
  send(request: () => Promise<Saved>, onFault: (message: string, error: unknown) => void): Promise<boolean>;
  /** The same for a change, of which any fault is shown as work that was not saved, unless `onDoubt` takes it. */
  change<Name extends keyof Changes>(
    name: Name,
    body: Changes[Name] | Promise<Changes[Name]>,
    onDoubt?: (message: string) => void,
  ): Promise<boolean>;
  reverse(direction: Direction): Promise<boolean>;
}

export const SessionContext = createContext(undefined as unknown as Session);

export const useSession = (): Session => useContext(SessionContext);

export function historyKeys(reverse: (direction: Direction) => unknown): KeyActions {
  const undo = (): void => void reverse("undo");
  const redo = (): void => void reverse("redo");
  return { u: undo, "ctrl+z": undo, "shift+u": redo, "ctrl+shift+z": redo };
}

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
  const latest = useRef(state);
  const complain = (error: unknown): void => {
    const text = messageOf(error);
    // That fault is on show already, and must not take the place of a notice that says more.
    if (text !== latest.current?.collectionFault) tell((shown) => (shown?.unsaved ? shown : { text, fault: true }));
  };
  const painters = usePainters(state, connected, complain);
  const lastRequest = useRef(Promise.resolve(true));
  const newest = useRef(0);
  const take = (offered: StudioState): void => {
    if (offered.serial < newest.current) return;
    newest.current = offered.serial;
    latest.current = offered;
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

  const report: Session["report"] = ({ text, address, isWarning }) => {
    if (address) adjust(address);
    // Beside Undo, the words of an earlier step would mislead, and so would its button. Only a plain fault stays.
    tell((shown) => (text ? { text, fault: isWarning } : shown?.fault && !shown.action ? shown : undefined));
  };
  const send: Session["send"] = (request, onFault) => {
    lastRequest.current = lastRequest.current.then(request).then(
      (saved) => {
        take(saved.state);
        report(saved);
        return true;
      },
      (error) => {
        onFault(messageOf(error), error);
        return false;
      },
    );
    return lastRequest.current;
  };
  const change: Session["change"] = (name, body, onDoubt) =>
    send(
      async () => post(name, await body),
      (message, error) => {
        if (onDoubt && error instanceof Doubt) onDoubt(message);
        else tell({ text: `Not saved. ${message}`, fault: true, unsaved: true });
      },
    );
  const reverse: Session["reverse"] = (direction) =>
    send(
      () => post(direction, {}),
      (message) => {
        const label = latest.current && !runningJob(latest.current) && latest.current.history[direction];
        if (!label) return tell({ text: message });
        const action = { label: "Give it up", run: () => change("forget", { direction }) };
        tell({ text: `Cannot ${direction} “${label}”. ${message}`, fault: true, action });
      },
    );
  const actions = { tell, complain, report, send, change, reverse };
  return useMemo(
    () => state && { state, connected, painters, painter: painters.get(state.build), notice, ...actions },
    [state, connected, painters, notice],
  );
}

/** The server answers while it is there, and may answer otherwise after each build. */
export function useServer(): Answerer {
  const { state, connected, complain } = useSession();
  return { version: connected ? state.build : undefined, complain };
}

export const useRequest = <Result>(request: Question<Result>, take: (result: Result) => void, inputs: Inputs): void =>
  useAsking(useServer(), request, take, inputs);

/** The last answer, and whether it is to this query. It is asked again after each build or a new `version`. */
export function useLastAnswer<Name extends keyof Answers>(
  name: Name,
  query?: Query,
  version?: string,
): Latest<Answers[Name]> {
  const request = query !== undefined && ((): Promise<Answers[Name]> => ask(name, query));
  return useLatest(useServer(), request, query, [name, version]);
}

/** Asks the server. The last answer stands until the next comes. */
export const useAnswer = <Name extends keyof Answers>(
  name: Name,
  query?: Query,
  version?: string,
): Answers[Name] | undefined => useLastAnswer(name, query, version).answer;

/** An edit that the page shows at once, until it has been saved or refused. */
export function useUnsaved<Edit>(): [Edit | undefined, (edit: Edit, saving: Promise<unknown>) => void] {
  const [unsaved, setUnsaved] = useState<Edit>();
  const showUntil = (edit: Edit, saving: Promise<unknown>): void => {
    setUnsaved(edit);
    saving.then(() => setUnsaved((latest) => (latest === edit ? undefined : latest)));
  };
  return [unsaved, showUntil];
}
