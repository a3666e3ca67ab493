// On a phone a toolbar keeps to one line, and the rest of it waits behind a button.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

export const Extra = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <span class="extra">{children}</span>
);

export function More(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <button type="button" class="more" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      More
    </button>
  );
}
