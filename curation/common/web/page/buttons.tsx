import type { ButtonHTMLAttributes, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { useListener } from "./hooks.ts";
import { actOnKey } from "./keys.ts";

export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  onClick?(): void;
  /** The key that does the same. */
  shortcut?: string;
  pressed?: boolean;
}

export function Button({ shortcut, pressed, children, ...rest }: ButtonProps): JSX.Element {
  return (
    <button type="button" aria-pressed={pressed} aria-keyshortcuts={shortcut} {...rest}>
      {children}
      {shortcut && <kbd>{shortcut}</kbd>}
    </button>
  );
}

/** Listens for its shortcut itself, except while a dialog covers it. */
export function KeyButton(props: ButtonProps & { shortcut: string }): JSX.Element {
  const id = useId();
  useListener("keydown", (event) => {
    const isCovered = document.querySelector("dialog[open]") && !document.getElementById(id)?.closest("dialog");
    if (!isCovered) actOnKey({ [props.shortcut.toLowerCase()]: props.onClick }, event);
  });
  return <Button id={id} {...props} />;
}

/** Looks like a link. */
export const PlainButton = (props: ButtonProps): JSX.Element => <Button class="plain" {...props} />;

/** Shows only a sign, so it needs a `title` or an `aria-label` for a name. */
export function SignButton({ sign, ...rest }: ButtonProps & { sign: string }): JSX.Element {
  return <Button {...{ "aria-label": rest.title, ...rest }}>{sign}</Button>;
}

export const CloseButton = (props: ButtonProps): JSX.Element => (
  <Button {...props}>
    Close<kbd>Esc</kbd>
  </Button>
);

/** On a phone, the styles show what belongs to this button only while it is expanded. */
export function FoldButton(props: ButtonProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} {...props} />;
}

interface CopyProps extends ButtonProps {
  text: string;
  /** What it says where the page may not use the clipboard. */
  otherwise: string;
}

export function CopyButton({ text, otherwise, children, ...rest }: CopyProps): JSX.Element {
  const [last, setLast] = useState<{ text: string; outcome: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, outcome: "Copied" });
    } catch {
      setLast({ text, outcome: otherwise });
    }
  };
  return (
    <Button onClick={copy} {...rest}>
      {last?.text === text ? last.outcome : children}
    </Button>
  );
}
