import type { ComponentChildren, JSX } from "preact";
import { isSeed } from "../../../../common/collection/format.ts";
import { PICTURE_HEIGHT } from "../../../../common/picture/size.ts";
import { LEAST_DETAIL, LEAST_STRUCTURE } from "../../../../common/picture/weakness.ts";
import { shareOf } from "../../../../common/rarity/rarity.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { tokenKey, useAddress } from "../../../../common/web/page/address.ts";
import { percent } from "../../../../common/web/page/figures.ts";
import { LargeView, TraitTable } from "../../../../common/web/page/large-view.tsx";
import { useZoom } from "../../../../common/web/page/zoom/zoom.ts";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { asToken, liveLink, titleOfEdition } from "../builds.ts";
import { Compare, Showing, useComparison } from "../compare.tsx";
import { Notices } from "../notices.tsx";
import { NoScript, Picture, Preload, paintWidth, paletteToPaint, usePainting } from "../picture.tsx";
import { useAnswer, useSession } from "../session.ts";
import { MoreLikeThis } from "./more-like.tsx";
import { OtherPalettes } from "./other-palettes.tsx";
import { Star } from "./star.tsx";
import { pickOf, starrable } from "./stars.ts";

interface TokenViewProps {
  token: Token;
  among: Token[];
  /** More buttons. */
  children?: ComponentChildren;
}

function Figures({ hash, palette, build }: { hash: string; palette?: number; build: string }): JSX.Element {
  const rank = useAnswer("rank", { hash, build });
  const { painting, standIn } = usePainting({ hash, palette, build, width: MEASURED_WIDTH, urgency: Urgency.inView });
  const weakness = painting && !standIn && "png" in painting ? painting.weakness : undefined;
  const measure = (name: string, least: number, value?: number): JSX.Element => (
    <div class={value !== undefined && value < least ? "alarm" : undefined} title={`Under ${least} is a weak mint`}>
      <h3>{name}</h3>
      {value === undefined ? "…" : Math.floor(value)} <span class="figure">needs {least}</span>
    </div>
  );
  return (
    <section class="figures threes">
      <div title="The share of all tokens whose traits are more common">
        <h3>Rarer than</h3>
        {rank ? percent(rank.rarerThan) : "…"}
      </div>
      {measure("Detail", LEAST_DETAIL, weakness?.detail)}
      {measure("Structure", LEAST_STRUCTURE, weakness?.structure)}
    </section>
  );
}

/** A pasted hash comes without its seed, which its star or its tile may know. */
function useToken(named: Token, among: Token[]): Token {
  const { state } = useSession();
  const token = asToken(state, { ...named, edition: named.edition ?? state.edition });
  const tile = among.find(({ hash }) => hash === token.hash);
  return {
    ...token,
    number: tile?.number,
    hashSeed: token.hashSeed ?? pickOf(state, token)?.hashSeed ?? tile?.hashSeed,
  };
}

/** The large view, with the artist's tools beside it. */
export function TokenView({ token: named, among, children }: TokenViewProps): JSX.Element {
  const { state, painters } = useSession();
  const token = useToken(named, among);
  const { hash, edition, hashSeed } = token;
  const key = tokenKey(token);
  const { flipped, shownBuild } = useComparison();
  const build = shownBuild(token);
  const asked = Number(useAddress().get("palette") ?? Number.NaN);
  const palette = isSeed(asked) && !edition ? asked : undefined;
  const traits = useAnswer("traits", build ? { hash, build } : undefined);
  const rarity = useAnswer("rarity", { build })?.rarity;
  const other = useAnswer("palette", palette === undefined ? undefined : { seed: palette });
  const zoom = useZoom(key);
  const width = paintWidth(Math.min(innerWidth, innerHeight / PICTURE_HEIGHT));
  const next = among[among.findIndex((one) => tokenKey(one) === key) + 1];

  const otherName = other?.seed === palette ? other?.name : undefined;
  const alt = Object.entries(traits ?? {})
    .map((pair) => pair.join(": "))
    .join(", ");
  const job = { hash, palette, width };
  const picture = build ? (
    <Picture {...job} build={build} urgency={Urgency.large} alt={alt} />
  ) : (
    <NoScript {...token} />
  );
  const stage = {
    zoom,
    subject: { hash, palette: paletteToPaint(palette, state) },
    painter: painters.get(build ?? ""),
  };
  const live = liveLink(state, hash, build);
  return (
    <LargeView
      token={token}
      among={among}
      traits={build ? traits : undefined}
      palette={otherName}
      picture={picture}
      {...stage}
    >
      <p class="standing quiet">
        {(edition !== undefined || (state.present.isDraft && !flipped)) &&
          `${titleOfEdition(state, edition ?? state.edition)}. `}
        {hashSeed ? `Mintable, with seed ${hashSeed}` : "Its seed is not known, so it cannot be minted by choice."}
      </p>
      <Star shown={starrable(state, token, flipped, palette)} />
      <section class="actions">
        {!edition && <Compare />}
        {build && <MoreLikeThis token={token} />}
        {children}
        {!edition && <Showing />}
      </section>
      {build && <Figures key={`figures of ${key}`} hash={hash} palette={palette} build={build} />}
      {!edition && <OtherPalettes hash={hash} own={traits?.Palette} chosen={palette} />}
      {build && (
        <section>
          <header class="spread">
            <h3>Traits</h3>
            <a class="quiet" href={live} target="_blank" rel="noopener">
              Open the live token
            </a>
          </header>
          <TraitTable
            traits={traits ?? {}}
            figure={(trait, value) => (rarity ? percent(shareOf(rarity, trait, value)) : "")}
          />
        </section>
      )}
      {next && <Preload {...job} hash={next.hash} build={shownBuild(next)} urgency={Urgency.next} />}
      <Notices />
    </LargeView>
  );
}
