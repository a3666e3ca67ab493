import type { JSX } from "preact";
import { Button } from "../../../common/web/page/buttons.tsx";
import { counted } from "../../../common/web/page/figures.ts";
import { infoOf } from "./builds.ts";
import { useSession } from "./session.ts";

interface ExportProps {
  label?: string;
  /** What the export does to a starred picture, as in "A mix changes most pictures", if it does anything. */
  effect?: string;
  disabled: boolean;
  isDue?: boolean;
  onExport(): unknown;
}

/** Writes into `src/`, or an artwork's `exported/`. A draft's stars follow the source, unlike an edition's, so over those it warns first. */
export function ExportButton({ label, effect, disabled, isDue, onExport }: ExportProps): JSX.Element {
  const { state, tell } = useSession();
  const stars = state.picks.filter((star) => infoOf(state, star)?.isDraft ?? true).length;
  const warn = (): void => {
    const text = `${effect}, and the draft has ${counted(stars, "star")}. Seal it first to keep them as they are.`;
    tell({ text, fault: true, action: { label: "Export anyway", run: onExport } });
  };
  return (
    <Button
      class={isDue ? "strong" : undefined}
      disabled={disabled || state.exporting}
      onClick={effect && stars > 0 ? warn : onExport}
    >
      {label ?? (state.artwork ? "Export to the script" : "Export to src/")}
    </Button>
  );
}
