// Edits of artwork.json, whose refusals are shown where they were made.
import { useEffect, useState } from "preact/hooks";
import type { Changes } from "../../protocol.ts";
import { post } from "../client.ts";
import { useSession } from "../session.ts";

/** Resolves with the reason, if the edit was refused. */
export type Edit = <Name extends keyof Changes>(name: Name, body: Changes[Name]) => Promise<string | undefined>;

export function useEdit(): Edit {
  const { send } = useSession();
  return async (name, body) => {
    let refusal: string | undefined;
    const onFault = (message: string): void => {
      refusal = message;
    };
    await send(() => post(name, body), onFault);
    return refusal;
  };
}

/** The same, keeping the last refusal until the next edit, or until the file changes. */
export function useRefusable(): { edit: Edit; refusal?: string } {
  const save = useEdit();
  const settings = JSON.stringify(useSession().state.artwork?.read?.settings);
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => setRefusal(undefined), [settings]);
  const edit: Edit = async (name, body) => {
    const reason = await save(name, body);
    setRefusal(reason);
    return reason;
  };
  return { edit, refusal };
}
