// A chain knows only the hash, so the stars' choices must go into the script.
import type { JSX } from "preact";
import { designsOf, differingHashes, starsOf } from "../../../../common/collection/designs.ts";
import { counted } from "../../../../common/web/page/figures.ts";
import { describeDesignExport } from "../../../export/cost.ts";
import { describeExport, NOTHING_TO_EXPORT } from "../../../palettes/cost.ts";
import { NO_EXPORT, type StudioState } from "../../protocol.ts";
import { infoOf } from "../builds.ts";
import { ExportButton } from "../export-button.tsx";
import { useSession } from "../session.ts";

/** The hashes for which an edition's script does not hold the choices of its stars. */
export function unexportedOf(state: StudioState, edition: number): string[] {
  const script = infoOf(state, { edition });
  return script ? differingHashes(designsOf(starsOf(state.picks, edition)), script.designs) : [];
}

/** What an export does to the present script's choices, with its cost. Nothing where it leaves them. */
export function describeDesigns(state: StudioState): string | undefined {
  const cost = describeDesignExport(designsOf(starsOf(state.picks, state.edition)), state.present.designs);
  return cost === NOTHING_TO_EXPORT ? undefined : cost;
}

function describeLack(state: StudioState, edition: number): string {
  const starred = designsOf(starsOf(state.picks, edition));
  const lacking = unexportedOf(state, edition).filter((hash) => starred[hash]).length;
  return lacking > 0
    ? `The script lacks the choices of ${counted(lacking, "star")}, and cannot be minted until it has them.`
    : "The script holds choices that no star has.";
}

function Advice({ edition }: { edition: number }): JSX.Element | null {
  const { state, change } = useSession();
  const { present, kept, curated, canExport, building } = state;
  const isPresent = edition === state.edition;
  if (state.exporting) return <p role="status">Exporting, and building the script. This takes a minute or two…</p>;
  if (unexportedOf(state, edition).length === 0) {
    if (!isPresent || !present.isDraft || Object.keys(present.designs ?? {}).length === 0) return null;
    return (
      <p>
        The script holds the starred choices. Next, make it an edition with <code>npx shoal edition seal</code>
      </p>
    );
  }
  const lack = describeLack(state, edition);
  if (!isPresent) return <p>{lack} Move the stars onto the current script in the Release view, and export.</p>;
  const palettes = kept.length > 0 ? describeExport(kept, curated) : NOTHING_TO_EXPORT;
  const hasPalettes = palettes !== NOTHING_TO_EXPORT;
  return (
    <>
      <p>
        {lack}{" "}
        <span class="quiet">
          {describeDesigns(state)}
          {hasPalettes && ` Your palettes go in too. ${palettes}`}
          {!canExport && ` ${NO_EXPORT}`}
        </span>
      </p>
      <ExportButton
        effect={hasPalettes ? "New palettes change the colours of some tokens" : undefined}
        isDue={canExport}
        disabled={!canExport || building}
        onExport={() => change("export", {})}
      />
    </>
  );
}

/** Says what stands between an edition's designed stars and a mint, if anything does. */
export const ExportDesigns = ({ edition }: { edition: number }): JSX.Element => (
  <div class="export-designs">
    <Advice edition={edition} />
  </div>
);
