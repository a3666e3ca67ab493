// Stars a list, from a file or from the clipboard.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "../../../../common/web/page/buttons.tsx";
import { useListener } from "../../../../common/web/page/hooks.ts";
import { MOST_UPLOAD_BYTES } from "../../protocol.ts";
import { upload } from "../client.ts";
import { type Session, useSession } from "../session.ts";

async function load({ send, tell }: Session, list: Blob, name: string): Promise<void> {
  const refuse = (cause: string): void => tell({ text: `Nothing was loaded. ${cause}`, fault: true });
  if (list.size > MOST_UPLOAD_BYTES) return refuse(`${name} is over ${MOST_UPLOAD_BYTES / 1e6} MB.`);
  // Each design is packed, which takes a moment.
  tell({ text: `Reading ${name}…` });
  await send(() => upload("list", { name }, list), refuse);
}

export function LoadList(): JSX.Element {
  const session = useSession();
  const chooser = useRef<HTMLInputElement>(null);
  useListener("paste", ({ target, clipboardData }) => {
    const text = clipboardData?.getData("text");
    const isTyping = target instanceof Element && target.closest("dialog, input:not([type=checkbox])");
    if (text && !isTyping) load(session, new Blob([text]), "the pasted text");
  });
  const take = async ({ currentTarget: field }: JSX.TargetedEvent<HTMLInputElement>): Promise<void> => {
    for (const file of [...(field.files ?? [])]) await load(session, file, file.name);
    // Or the same file could not be chosen again.
    field.value = "";
  };
  return (
    <>
      <Button onClick={() => chooser.current?.click()}>Load a list</Button>
      <input ref={chooser} type="file" name="list" multiple hidden onChange={take} />
    </>
  );
}
