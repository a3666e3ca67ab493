import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { actOnKey, type KeyActions, useKeys } from "./keys.ts";

/** To Firefox 79 and Safari 15 a dialog is an element like any other. */
const HAS_DIALOGS = "HTMLDialogElement" in globalThis;

interface DialogProps {
  class: string;
  label: string;
  /** Keeps the shortcuts of the page behind from firing. It may bring its own. */
  ownsKeys?: true | KeyActions;
  onClose(): void;
  children: ComponentChildren;
}

/**
 * A modal dialog, open for as long as it is rendered. The browser keeps the focus inside and closes it on Escape.
 * The focus starts in the field that has `data-first`, if any has.
 */
export function Dialog({ class: name, label, ownsKeys, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current as HTMLDialogElement;
    if (HAS_DIALOGS) element.showModal();
    else element.setAttribute("open", "");
    (element.querySelector<HTMLElement>("[data-first]") ?? element).focus();
    return () => HAS_DIALOGS && element.close();
  }, []);
  useKeys({ escape: onClose }, !HAS_DIALOGS);
  const cancel = (event: Event): void => {
    event.preventDefault();
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (ownsKeys) event.stopPropagation();
    if (typeof ownsKeys === "object") actOnKey(ownsKeys, event);
  };
  return (
    <dialog ref={dialog} class={name} aria-label={label} tabIndex={-1} onCancel={cancel} onKeyDown={onKeyDown}>
      {children}
    </dialog>
  );
}
