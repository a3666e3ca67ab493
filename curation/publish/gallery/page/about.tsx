// What an artist says of an artwork. Shoal's own tokens have none of it.
import type { JSX } from "preact";
import type { Credits } from "../../print/credits.ts";
import { catalogue } from "./tokens.ts";

/** The credits of the newest script that has more of them than its title. */
export const about = catalogue.sources
  .map(({ credits }) => credits)
  .find((credits) => credits && (credits.artist || credits.statement || credits.licence || credits.link));

export function Byline({ title, artist }: Credits): JSX.Element {
  return (
    <p class="byline">
      <cite>
        <bdi>{title}</bdi>
      </cite>
      {artist && (
        <span class="quiet">
          {" by "}
          <bdi>{artist}</bdi>
        </span>
      )}
    </p>
  );
}

/** Leads to where the work is minted, and says where that is. */
export const MintLink = (): JSX.Element | null =>
  about?.link ? (
    <a class="call mint" href={about.link} rel="noreferrer" title={about.link}>
      Collect <span class="host">on {new URL(about.link).hostname.replace(/^www\./, "")}</span>
    </a>
  ) : null;

export const Licence = ({ licence }: Credits): JSX.Element | null =>
  licence ? (
    <p class="licence quiet">
      Licence: <bdi>{licence}</bdi>
    </p>
  ) : null;

export function About(credits: Credits): JSX.Element {
  const { title, artist, statement, link } = credits;
  return (
    <main class="page about">
      <header>
        <h2 dir="auto">{title}</h2>
        {artist && (
          <p class="quiet">
            by <bdi>{artist}</bdi>
          </p>
        )}
      </header>
      {statement && (
        <p class="statement" dir="auto">
          {statement}
        </p>
      )}
      {link && (
        <a href={link} rel="noreferrer">
          {link}
        </a>
      )}
      <Licence {...credits} />
    </main>
  );
}
