import type { ComponentChildren, JSX } from "preact";
import type { Palette } from "../../../../../src/api.ts";
import { LEAST_DETAIL, LEAST_STRUCTURE } from "../../../../common/picture/weakness.ts";
import { shareOf } from "../../../../common/rarity/rarity.ts";
import { identityOf } from "../../../../common/script/identity.ts";
import { type Designed, describeUnmet } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { go, hashKey, placeAmong, tokenKey } from "../../../../common/web/page/address.ts";
import { PlainButton } from "../../../../common/web/page/buttons.tsx";
import { TraitControls } from "../../../../common/web/page/design/traits.tsx";
import { percent } from "../../../../common/web/page/figures.ts";
import { LargeView, TraitTable } from "../../../../common/web/page/large-view.tsx";
import { paintWidth } from "../../../../common/web/page/picture.tsx";
import { useZoom } from "../../../../common/web/page/zoom/zoom.ts";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import type { Answers } from "../../protocol.ts";
import {
  aspectOn,
  asToken,
  buildOf,
  designOn,
  findBuild,
  infoOf,
  knownOf,
  liveLink,
  titleOfEdition,
} from "../builds.ts";
import { queryOf } from "../client.ts";
import { Compare, Showing, useComparison } from "../compare.tsx";
import { useDesigner } from "../design/designer.ts";
import { ExportDesigns } from "../design/export.tsx";
import { MakeFamily } from "../design/make-family.tsx";
import { useTrialPalette } from "../design/trial.ts";
import { Notices } from "../notices.tsx";
import { NoScript, Picture, Preload, paletteToPaint, usePainting, useUnmet } from "../picture.tsx";
import { useAnswer, useLastAnswer, useSession } from "../session.ts";
import { MoreLikeThis } from "./more-like.tsx";
import type { Opened } from "./opened.ts";
import { Star } from "./star.tsx";
import { isStarred, pickOf, starrable } from "./stars.ts";

interface TokenViewProps {
  token: Opened;
  among: Token[];
  /** More buttons. */
  children?: ComponentChildren;
}

interface FiguresProps extends Designed {
  palette?: Palette;
  build: string;
  /** Whether the build is known to take its choices. */
  isSound: boolean;
}

function Figures({ isSound, ...subject }: FiguresProps): JSX.Element {
  const rank = useAnswer("rank", isSound ? queryOf(subject, subject.build) : undefined);
  // A star's look is of this picture, so it goes before those of a trait's values.
  const { painting, standIn } = usePainting({ ...subject, width: MEASURED_WIDTH, urgency: Urgency.large });
  const weakness = painting && !standIn && "png" in painting ? painting.weakness : undefined;
  const measure = (name: string, least: number, value?: number): JSX.Element => (
    <div class={value !== undefined && value < least ? "alarm" : undefined} title={`Under ${least} is a weak picture`}>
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

interface Checked {
  token: Token;
  design?: Answers["design"];
  /** Whether it is known that its choices do not clash. */
  isChecked: boolean;
  refusal?: string;
}

/** The token that an address names. Where its choices cannot be had it is the bare hash, with the reason. */
function useToken(named: Opened, among: Token[]): Checked {
  const { state } = useSession();
  const asked = asToken(state, { ...named, edition: named.edition ?? state.edition });
  const build = buildOf(state, asked);
  const { answer, isFresh } = useLastAnswer("design", build ? queryOf(asked, build) : undefined);
  const clash = isFresh ? answer?.clash : undefined;
  const tile = among.find(({ hash }) => hash === asked.hash);
  const token = {
    ...asked,
    set: designOn(state, clash ? { ...asked, set: undefined } : asked).set,
    number: tile?.number,
    // A pasted hash comes without its seed, which its star or its tile may know.
    hashSeed: asked.hashSeed ?? pickOf(state, asked)?.hashSeed ?? tile?.hashSeed,
  };
  return {
    token,
    design: build ? answer : undefined,
    isChecked: isFresh || !token.set,
    refusal: named.refusal ?? clash,
  };
}

const ON_TRIAL = "This palette is only on trial here. A starred token needs one that is exported, and that suits it.";

/** The large view, with the artist's tools beside it. */
export function TokenView({ token: named, among, children }: TokenViewProps): JSX.Element {
  const { state, painters } = useSession();
  const { token, design, isChecked, refusal } = useToken(named, among);
  const { edition, hashSeed } = token;
  const { flipped, shown } = useComparison();
  const { build, ...subject } = shown(token);
  const script = build === undefined ? undefined : findBuild(state, build);
  const own = infoOf(state, token);
  const isOwn = script?.id === own?.id;
  const designer = useDesigner(isOwn ? script : undefined);
  const isRefused = subject.set !== undefined && !script?.values;
  const other = useLastAnswer("design", isOwn || isRefused ? undefined : queryOf(subject, build));
  const before = other.answer;
  const traits = (isOwn ? design : isRefused || before?.clash ? undefined : before)?.traits;
  const isSound = isOwn ? isChecked : other.isFresh && !before?.clash;
  const trial = useTrialPalette(token);
  const palette = trial?.palette;
  // Until the colours on trial have come, any picture would be in the wrong ones.
  const painted = trial && !palette ? undefined : build;
  const aspect = aspectOn(state, build);
  const rarity = useAnswer("rarity", { build })?.rarity;
  // A choice keeps the zoom, so that two finishes can be compared close up.
  const zoom = useZoom(hashKey(token), aspect);
  const width = paintWidth(Math.min(innerWidth, innerHeight * aspect));
  const next = among[placeAmong(among, token) + 1];

  const job = { ...subject, palette, width, build: painted ?? "", urgency: Urgency.large };
  const unmet = useUnmet(job);
  const alt = Object.entries(traits ?? {})
    .map((pair) => pair.join(": "))
    .join(", ");
  const picture = build ? <Picture {...job} alt={alt} /> : <NoScript {...token} />;
  const stage = {
    zoom,
    subject: { ...subject, palette: paletteToPaint(palette, state, build) },
    painter: painters.get(job.build),
  };
  const figure = (trait: string, value: string): string => (rarity ? percent(shareOf(rarity, trait, value)) : "");
  const live = (
    <a class="quiet" href={liveLink(state, subject, build)} target="_blank" rel="noopener">
      Open the live token
    </a>
  );
  return (
    <LargeView
      token={token}
      script={own && identityOf(knownOf(own))}
      among={among}
      traits={traits}
      palette={trial?.palette?.name}
      picture={picture}
      {...stage}
    >
      <p class="standing quiet">
        {(edition !== undefined || (state.present.isDraft && !flipped)) &&
          `${titleOfEdition(state, edition ?? state.edition)}. `}
        {hashSeed
          ? `Mintable, with hash seed ${hashSeed}`
          : "Its hash seed is not known, so it cannot be in a curated release."}
      </p>
      {refusal && (
        <p class="refused alarm" role="alert">
          {refusal} This is the token without the address’s choices.
        </p>
      )}
      <Star
        shown={trial ? { refusal: ON_TRIAL } : starrable(state, token, flipped)}
        unmet={traits && unmet.length > 0 ? describeUnmet(unmet, traits) : undefined}
      />
      {trial && <PlainButton onClick={() => go({ palette: undefined })}>Show it in its own palette</PlainButton>}
      {/* A token that has let all the script's choices go has a `set` too, and needs an export as well. */}
      {token.set && isStarred(state, token) && <ExportDesigns edition={edition ?? state.edition} />}
      <section class="actions">
        {!edition && <Compare />}
        {build && <MoreLikeThis token={token} />}
        {!edition && !flipped && !trial && <MakeFamily token={token} />}
        {children}
        {!edition && <Showing />}
      </section>
      {painted && !isRefused && <Figures key={tokenKey(token)} {...{ ...subject, palette, build: painted, isSound }} />}
      {designer && (
        <TraitControls token={subject} {...{ designer, design, unmet, figure }}>
          {live}
        </TraitControls>
      )}
      {script && !designer && !isRefused && (
        <section>
          <header class="spread">
            <h3>Traits</h3>
            {live}
          </header>
          <TraitTable traits={traits ?? {}} figure={figure} />
          {isOwn && <p class="quiet">{script.title} takes no choices.</p>}
        </section>
      )}
      {next && <Preload {...job} set={undefined} {...shown(next)} urgency={Urgency.next} />}
      <Notices />
    </LargeView>
  );
}
