import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface DialogProps {
  class: string;
  label: string;
  /** Keeps the shortcuts of the page behind from firing. */
  ownsKeys?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. The browser keeps the focus inside and closes it on Escape. */
export function Dialog({ class: name, label, ownsKeys, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current as HTMLDialogElement;
    element.showModal();
    element.focus();
    return () => element.close();
  }, []);
  const cancel = (event: Event): void => {
    event.preventDefault();
    onClose();
  };
  return (
    <dialog
      ref={dialog}
      class={name}
      aria-label={label}
      tabIndex={-1}
      onCancel={cancel}
      onKeyDown={(event) => ownsKeys && event.stopPropagation()}
    >
      {children}
    </dialog>
  );
}
