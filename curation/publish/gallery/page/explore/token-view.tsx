// One unminted token, large, with the traits that a visitor may choose.
import type { JSX } from "preact";
import { favouriteAddress } from "../../../../common/lists/favourites.ts";
import { shareOf } from "../../../../common/rarity/rarity.ts";
import { describeUnmet, designedOf } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { useLatest } from "../../../../common/web/page/asking.ts";
import { KeyButton } from "../../../../common/web/page/buttons.tsx";
import { TraitControls } from "../../../../common/web/page/design/traits.tsx";
import { percent } from "../../../../common/web/page/figures.ts";
import { LargeView, TraitTable } from "../../../../common/web/page/large-view.tsx";
import { Painted, paintWidth, unmetIn, useShown } from "../../../../common/web/page/picture.tsx";
import { useZoom } from "../../../../common/web/page/zoom/zoom.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { siteLink } from "../links.ts";
import { Share } from "../share.tsx";
import { asFavourite, type Favourites } from "./favourites.ts";
import { Heart, hasRival, Unstored } from "./keep.tsx";
import type { Opened } from "./opened.ts";
import { standingOf } from "./standing.ts";
import { exploring, type Workshop } from "./workshop.ts";

interface ExploredProps {
  opened: Opened;
  among: Token[];
  workshop: Workshop;
  favourites: Favourites;
}

const { rarity, values } = exploring;
const figure = (trait: string, value: string): string => percent(shareOf(rarity, trait, value));

export function ExploredView({ opened, among, workshop, favourites }: ExploredProps): JSX.Element {
  const { painter, aspect } = workshop;
  const asked = designedOf(opened);
  const { answer: design, isFresh } = useLatest(workshop, () => workshop.describe(asked), asked);
  const clash = isFresh ? design?.clash : undefined;
  const refusal = opened.refusal ?? clash;
  const token = clash ? { ...opened, set: undefined } : opened;
  const subject = designedOf(token);
  const width = paintWidth(Math.min(innerWidth, innerHeight * aspect));
  const shown = useShown(painter, { ...subject, width }, Urgency.large);
  const unmet = unmetIn(shown);
  // A choice keeps the zoom, so that two values can be compared close up.
  const zoom = useZoom(token.hash, aspect);

  const favourite = asFavourite(token);
  const link = siteLink(`#${favouriteAddress(favourite)}`);
  const isKept = favourites.has(favourite);
  const traits = design?.traits ?? {};
  const fixed = Object.entries(traits).filter(([trait]) => trait in rarity.traits && !(trait in values));
  const alt = Object.entries(traits).map((pair) => pair.join(": "));
  const { label, taken } = standingOf(token);
  // The seed is the end of every link that the site makes.
  const isWhole = token.hashSeed !== undefined;
  const warnings = [
    !isWhole && "This link is cut short. It may have lost choices too, so this may not be the picture that was meant.",
    isKept &&
      hasRival(favourite, favourites.all) &&
      "You keep another design of this token too, and only one can be minted.",
    refusal && `${refusal} This is the token without those choices.`,
    unmet.length > 0 && `With these choices, ${describeUnmet(unmet, traits)}.`,
    workshop.news,
  ];
  return (
    <LargeView
      {...{ token, among, link, zoom, painter, subject }}
      traits={design?.traits}
      byline={<p class="unminted">{label}</p>}
      picture={<Painted {...shown} aspect={aspect} alt={alt.join(", ")} />}
    >
      <section>
        {warnings.filter(Boolean).map((warning) => (
          <p key={warning} class="alarm" role="alert">
            {warning}
          </p>
        ))}
        {taken && <a href={taken.href}>{taken.words}</a>}
        {isWhole && (
          <KeyButton class="keep-large" shortcut="S" pressed={isKept} onClick={() => favourites.toggle(favourite)}>
            <Heart /> {isKept ? "Kept" : "Keep"}
          </KeyButton>
        )}
        <Unstored {...favourites} />
      </section>
      {Object.keys(values).length > 0 && (
        <TraitControls token={subject} designer={workshop} {...{ design, unmet, figure }} />
      )}
      {fixed.length > 0 && (
        <section>
          <h3>As generated</h3>
          <TraitTable traits={Object.fromEntries(fixed)} figure={figure} />
        </section>
      )}
      {isWhole && (
        <Share link={link}>
          {!taken && (
            <p class="quiet">
              The link holds this token’s seed and choices, from which the artist can mint it. Keeping it reserves
              nothing.
            </p>
          )}
        </Share>
      )}
    </LargeView>
  );
}
