// A field that saves itself. What is being typed stands over what the server says, until it has been saved.
import type { InputHTMLAttributes, JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { useTimeout } from "../../../../common/web/page/hooks.ts";

/** The typing has paused when no key has come for this long. A number is soon complete. */
const PAUSE_MS = { text: 700, number: 300 };

interface FieldProps extends Pick<InputHTMLAttributes, "name" | "class" | "placeholder" | "aria-label" | "inputMode"> {
  /** As it is saved. */
  value: string;
  /** Resolves with the reason, if it is refused. */
  save(text: string): Promise<string | undefined>;
  kind?: "text" | "lines" | "number";
  /** Saves only on Enter or on leaving, since half of it would be another edit. */
  isWhole?: boolean;
}

interface Draft {
  text: string;
  stage: "typed" | "sent" | "saved" | "refused";
  reason?: string;
}

export const Refusal = ({ reason, id }: { reason?: string; id?: string }): JSX.Element | null =>
  reason ? (
    <p id={id} class="refusal alarm" role="alert">
      Not saved. {reason}
    </p>
  ) : null;

export function Field({ value, save, kind = "text", isWhole, ...rest }: FieldProps): JSX.Element {
  const [draft, setDraft] = useState<Draft>();
  const id = useId();
  const isNumber = kind === "number";
  // The server trims a text, and writes a number in its own way. Any other difference is an undo, or an editor's save.
  const isAsSaved = (text: string): boolean =>
    isNumber ? text !== "" && Number(text) === Number(value) : text.trim().normalize() === value;
  const shown = draft && (draft.stage !== "saved" || isAsSaved(draft.text)) ? draft : undefined;

  // A refused text was an edit of the value that has now gone, which may even have been another family's.
  useEffect(
    () => setDraft((now) => (now?.stage === "refused" && document.activeElement?.id !== id ? undefined : now)),
    [value],
  );

  const commit = async (isDone: boolean): Promise<void> => {
    if (!draft || draft.stage === "sent" || draft.stage === "saved") return;
    const { text } = draft;
    const sent: Draft = { text, stage: "sent" };
    setDraft(sent);
    const reason = await save(text);
    // While the artist types on, a refusal may be of half a word, and so it is not told yet.
    const isTold = isDone || document.activeElement?.id !== id;
    const next: Draft = reason
      ? { text, stage: "refused", reason: isTold ? reason : undefined }
      : { text, stage: "saved" };
    setDraft((now) => (now === sent ? next : now));
  };
  const latest = useRef(commit);
  latest.current = commit;
  // Back may take the field away before it has lost the focus.
  const isTyped = useRef(false);
  isTyped.current = draft?.stage === "typed";
  useEffect(() => () => void (isTyped.current && latest.current(true)), []);
  const pause = PAUSE_MS[isNumber ? "number" : "text"];
  useTimeout(!isWhole && draft?.stage === "typed" && pause, () => latest.current(false), [draft]);

  const props = {
    ...rest,
    id,
    autocomplete: "off",
    value: shown?.text ?? value,
    "aria-invalid": shown?.reason !== undefined,
    "aria-describedby": shown?.reason && `${id}-refusal`,
    onInput: ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement | HTMLTextAreaElement>): void =>
      setDraft({ text: currentTarget.value, stage: "typed" }),
    onBlur: (): void => void commit(true),
    onKeyDown: ({ key, isComposing }: KeyboardEvent): void => {
      if (isComposing) return;
      if (key === "Escape") setDraft(undefined);
      if (key === "Enter" && kind !== "lines") commit(true);
    },
  };
  return (
    <>
      {kind === "lines" ? (
        <textarea rows={3} {...props} />
      ) : (
        <input {...props} {...(isNumber && { type: "number", min: 0, step: "any", inputMode: "decimal" })} />
      )}
      <Refusal id={`${id}-refusal`} reason={shown?.reason} />
    </>
  );
}

interface NumberProps extends Omit<FieldProps, "value" | "save" | "kind"> {
  value: number;
  save(value: number): Promise<string | undefined>;
}

export function NumberField({ value, save, ...rest }: NumberProps): JSX.Element {
  const saveText = async (text: string): Promise<string | undefined> => (text ? save(Number(text)) : "Give a number.");
  return <Field {...rest} kind="number" value={`${value}`} save={saveText} />;
}
