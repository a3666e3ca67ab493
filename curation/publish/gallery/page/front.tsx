// The page that the site opens on: the work, the artist's words, and then the tokens.
import type { JSX } from "preact";
import { unitInWidths } from "../../../common/picture/size.ts";
import { tokenLabel } from "../../../common/tokens/token.ts";
import { kindInPalette } from "../../../common/web/facets.ts";
import { linkTo, tokenParts } from "../../../common/web/page/address.ts";
import { tokensCounted } from "../../../common/web/page/figures.ts";
import { inFormat } from "../../../common/web/page/format.ts";
import { about, Byline, MintLink } from "./about.tsx";
import { SlideshowButton } from "./slideshow.tsx";
import { catalogue, narrowest, tokens } from "./tokens.ts";
import { Wall } from "./wall.tsx";

/** A longer statement is cut off in site.css, and goes on in a page of its own. */
const SHORT_STATEMENT = { letters: 600, lines: 7 };
/** A longer title is set smaller. */
const SHORT_TITLE = 18;
/** At 4:5, and at most half of a phone's width. */
const TILE_WIDTH = 330;

function Words(): JSX.Element {
  const { title, explore } = catalogue;
  const statement = about?.statement ?? "";
  const isLong = statement.length > SHORT_STATEMENT.letters || statement.split("\n").length > SHORT_STATEMENT.lines;
  return (
    <div class="words">
      <h1 class={title.length > SHORT_TITLE ? "long" : undefined} dir="auto">
        {title}
      </h1>
      {about && about.title !== title && <Byline {...about} />}
      {about?.artist && about.title === title && (
        <p class="by">
          by <bdi>{about.artist}</bdi>
        </p>
      )}
      {statement && (
        <p class={isLong ? "statement cut" : "statement"} dir="auto">
          {statement}
        </p>
      )}
      {isLong && (
        <a class="more-words" href="#view=about">
          Read on
        </a>
      )}
      <p class="ways row">
        <MintLink />
        {explore && (
          <a class="call" href="#view=explore">
            Find your own
          </a>
        )}
      </p>
    </div>
  );
}

export function Front(): JSX.Element {
  const [first] = tokens;
  const name = kindInPalette(first.traits);
  return (
    <main class="front">
      <section class="opening" style={inFormat(first.aspect)}>
        <a class="cover" href={linkTo(tokenParts(first))}>
          <span class="picture">
            <img src={first.thumbnail} alt="" />
            <img src={catalogue.cover} alt="" />
          </span>
          <span class="caption spread">
            <i>{name}</i>
            <span class="hash">{tokenLabel(first)}</span>
          </span>
        </a>
        <Words />
      </section>
      <section class="works">
        <header class="row">
          <h2>{tokensCounted(tokens.length)}</h2>
          <a href="#view=tokens">Filter them</a>
          <SlideshowButton />
        </header>
        <Wall shown={tokens} tileWidth={Math.min(TILE_WIDTH, innerWidth / 2) / unitInWidths(narrowest)} />
      </section>
    </main>
  );
}
