import type { JSX } from "preact";
import { linkTo } from "../../../../common/web/page/address.ts";
import { Button } from "../../../../common/web/page/controls.tsx";
import { whole } from "../../../../common/web/page/figures.ts";
import { describeExport } from "../../../palettes/cost.ts";
import { type Lab, toLab } from "../../../palettes/distance.ts";
import { useSession } from "../session.ts";
import { PaletteCard } from "../swatches.tsx";

const hueOf = ([, greenRed, blueYellow]: Lab): number => Math.atan2(blueYellow, greenRed);

/** Every kept palette, light and dark apart and by the paper's hue, so that twins and gaps show. */
export function KeptSet(): JSX.Element {
  const { state, change, tell } = useSession();
  const { kept, dropped, curated, canExport, building } = state;
  const byHue = kept.toSorted((a, b) => hueOf(toLab(a.colors[0])) - hueOf(toLab(b.colors[0])));

  const exportTable = async (): Promise<void> => {
    const done = await change("export", {});
    if (done) tell({ text: `Wrote the seed table in src/, with ${done.count} kept. The script is being rebuilt.` });
  };
  const group = (label: string, dark: boolean): JSX.Element | false => {
    const palettes = byHue.filter((palette) => palette.dark === dark);
    return (
      palettes.length > 0 && (
        <>
          <h3>
            {label} · {palettes.length}
          </h3>
          <ul>
            {palettes.map(({ seed, name, colors, note }) => (
              <li key={seed}>
                <a href={linkTo({ candidate: `${seed}` })} title={note} onClick={() => scrollTo(0, 0)}>
                  <PaletteCard colors={colors} />
                  <span class="caption">
                    {name} <span class="hash">{seed}</span>
                  </span>
                </a>
              </li>
            ))}
          </ul>
        </>
      )
    );
  };
  return (
    <section class="kept-set">
      <header class="row">
        <h2>
          {whole(kept.length)} kept <i class="quiet">and {whole(dropped.length)} dropped</i>
        </h2>
        <p class="quiet">
          {describeExport(kept, curated)}
          {!canExport && " Export works only in a checkout, without --bundle."}
        </p>
        <Button onClick={exportTable} disabled={!canExport || building}>
          Export to src/
        </Button>
      </header>
      {group("Light", false)}
      {group("Dark", true)}
    </section>
  );
}
