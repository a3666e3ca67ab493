import type { ComponentChildren, JSX } from "preact";
import { CopyButton } from "../../../common/web/page/buttons.tsx";

/** The link is also there to select, since a page on plain http may not use the clipboard. */
export function Share({ link, children }: { link: string; children?: ComponentChildren }): JSX.Element {
  return (
    <section class="share">
      <h3>Link</h3>
      <div class="spread">
        <input readOnly value={link} aria-label="The link" onFocus={({ currentTarget }) => currentTarget.select()} />
        <CopyButton text={link} otherwise="Select it to copy">
          Copy
        </CopyButton>
      </div>
      {children}
    </section>
  );
}
