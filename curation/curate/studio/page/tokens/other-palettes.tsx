import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Palette } from "../../../../../src/api.ts";
import { adjust } from "../../../../common/web/page/address.ts";
import { PlainButton } from "../../../../common/web/page/buttons.tsx";
import { useKeys } from "../../../../common/web/page/keys.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { Picture, paintWidth } from "../picture.tsx";
import { useSession } from "../session.ts";

const SHOWN = 4;
const SHOWN_WIDTH = 80;

/** The same layout in the script's other palettes, a few at a time. `chosen` is the seed on the stage. */
export function OtherPalettes({ hash, own, chosen }: { hash: string; own?: string; chosen?: number }): JSX.Element {
  const others = useSession().state.curated.filter(({ name }) => name !== own);
  const place = others.findIndex(({ seed }) => seed === chosen);
  const [first, setFirst] = useState(Math.max(0, place));
  const at = (index: number): Palette => others.at(index % others.length) as Palette;
  const shown = others.slice(0, SHOWN).map((_, offset) => at(first + offset));
  const choose = (seed?: number): void => adjust({ palette: seed?.toString() });
  const step = (by: number): void => {
    if (others.length === 0) return;
    const next = place < 0 ? first : place + by;
    if (!shown.includes(at(next))) setFirst(by > 0 ? next : next - SHOWN + 1);
    choose(at(next).seed);
  };
  useKeys({ ",": () => step(-1), ".": () => step(1) });

  return (
    <section>
      <header class="spread">
        <h3>In other palettes</h3>
        <span class="row">
          {chosen !== undefined && <PlainButton onClick={() => choose()}>Its own</PlainButton>}
          <PlainButton onClick={() => setFirst(first + SHOWN)}>More</PlainButton>
        </span>
      </header>
      <div class="other-palettes fours">
        {shown.map(({ seed, name }) => (
          <button
            key={seed}
            type="button"
            class="bare"
            aria-current={seed === chosen}
            onClick={() => choose(seed === chosen ? undefined : seed)}
          >
            <Picture hash={hash} palette={seed} width={paintWidth(SHOWN_WIDTH, 0)} urgency={Urgency.inView} />
            {name}
          </button>
        ))}
      </div>
    </section>
  );
}
