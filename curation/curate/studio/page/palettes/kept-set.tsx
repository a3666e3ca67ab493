import type { JSX } from "preact";
import type { Palette } from "../../../../../src/api.ts";
import { isOwn } from "../../../../common/collection/format.ts";
import { linkTo } from "../../../../common/web/page/address.ts";
import { Button } from "../../../../common/web/page/buttons.tsx";
import { whole } from "../../../../common/web/page/figures.ts";
import { describeExport } from "../../../palettes/cost.ts";
import { type Lab, toLab } from "../../../palettes/distance.ts";
import { NO_EXPORT } from "../../protocol.ts";
import { describeDesigns } from "../design/export.tsx";
import { ExportButton } from "../export-button.tsx";
import { useSession } from "../session.ts";
import { PaletteCard } from "../swatches.tsx";

const hueOf = ([, greenRed, blueYellow]: Lab): number => Math.atan2(blueYellow, greenRed);

function Group({ label, palettes }: { label: string; palettes: (Palette & { note?: string })[] }): JSX.Element | null {
  if (palettes.length === 0) return null;
  return (
    <>
      <h3>
        {label} · {palettes.length}
      </h3>
      <ul>
        {palettes.map(({ seed, name, colors, note }) => (
          <li key={seed}>
            <a href={linkTo({ candidate: `${seed}` })} title={note} onClick={() => scrollTo(0, 0)}>
              <PaletteCard colors={colors} />
              <span class="caption spread">
                {name} <span class="hash clipped">{seed}</span>
              </span>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}

/** Every kept palette, light and dark apart and by the paper's hue, so that twins and gaps show. */
export function KeptSet(): JSX.Element {
  const { state, change } = useSession();
  const { kept, dropped, droppedOwn, curated, canExport, building } = state;
  const byHue = kept.toSorted((a, b) => hueOf(toLab(a.colors[0])) - hueOf(toLab(b.colors[0])));

  const designs = describeDesigns(state);
  const light = byHue.filter(({ dark }) => !dark);
  const dark = byHue.filter(({ dark }) => dark);
  return (
    <section class="kept-set">
      <header class="row">
        <h2>
          {whole(kept.length)} kept <i class="quiet">and {whole(dropped.length)} dropped</i>
        </h2>
        <p class="quiet">
          {describeExport(kept, curated)}
          {designs && ` Your stars' choices go in too. ${designs}`}
          {!canExport && ` ${NO_EXPORT}`}
        </p>
        {state.artwork && kept.some(({ seed }) => !isOwn(seed)) && (
          <Button data-once onClick={() => change("dropGrown", {})}>
            Drop all generated palettes
          </Button>
        )}
        <ExportButton
          effect="An export changes the colours of some tokens"
          disabled={!canExport || building}
          onExport={() => change("export", {})}
        />
      </header>
      <Group label="Light" palettes={light} />
      <Group label="Dark" palettes={dark} />
      <Group label="Your own, dropped" palettes={droppedOwn} />
    </section>
  );
}
