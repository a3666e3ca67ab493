// The site's HTML. A chat that unfolds a link runs no script, and a host may fail to send one, so each page says by itself what it shows.
import { workTitleOf } from "../../common/script/abilities.ts";
import { tokenLabel } from "../../common/tokens/token.ts";
import { kindInPalette } from "../../common/web/facets.ts";
import { appTags, escapeText, htmlPage, tokenPage } from "../../common/web/html.ts";
import { CATALOGUE_PATH, CODE_PATH, pagePath, STYLES_PATH } from "./catalogue.ts";
import { coverOf, type Stored, thumbnailOf } from "./pictures.ts";
import type { Entry, Plan } from "./plan.ts";

/** A chat shows about this much. */
const LONGEST_DESCRIPTION = 200;

interface Preview {
  title: string;
  description: string;
  picture: Stored;
  /** The page's own, from the site's folder. */
  path: string;
}

/** Open Graph asks for whole addresses. Without `url` the picture's is relative, which only some chats follow. */
function previewTags({ title, description, picture, path }: Preview, url?: string): string {
  const letters = [...description.replace(/\s+/g, " ").trim()];
  const short = letters.slice(0, LONGEST_DESCRIPTION).join("") + (letters.length > LONGEST_DESCRIPTION ? "…" : "");
  const tags = {
    "og:type": "website",
    "og:title": title,
    "og:description": short,
    "og:url": url && url + path,
    "og:image": url ? url + picture.preview : (path ? "../" : "") + picture.path,
    "og:image:alt": kindInPalette(picture.traits),
    description: short,
    "twitter:card": "summary_large_image",
  };
  const tag = ([key, text]: [string, string | undefined]): string[] =>
    text ? [`<meta ${key.startsWith("og:") ? "property" : "name"}="${key}" content="${escapeText(text)}">`] : [];
  return Object.entries(tags).flatMap(tag).join("\n");
}

/** Some hosts turn /shoals/index.html into /shoals, from where every relative address leads out of the site. */
const KEEP_IN_FOLDER = `<script>
if (/^https?:/.test(location.protocol) && !/\\/(index)?$|\\.html?$/i.test(location.pathname)) {
  history.replaceState(null, "", location.origin + location.pathname + "/" + location.search + location.hash);
}
</script>`;

/** The still page waits a moment, in which the site usually takes its place. */
const STILL_STYLE = `<style>
.still { max-width: 40em; margin: auto; padding: 24px; font: 17px/1.6 Georgia, serif; animation: wait 1s; }
.still img { max-width: 100%; max-height: 70vh; }
.still > * { margin: 0 0 16px; overflow-wrap: anywhere; white-space: pre-line; }
@keyframes wait { from, to { visibility: hidden; } }
</style>`;

export function frontPage(title: string, plan: Plan, url?: string): string {
  const picture = coverOf(plan);
  const { artist = "", statement = "", link = "" } = plan.scripts[0].credits ?? {};
  const count = `${plan.entries.length.toLocaleString("en-US")} generative ${plan.entries.length > 1 ? "pictures" : "picture"}.`;
  const preview = {
    title: artist ? `${title}, by ${artist}` : title,
    description: statement || count,
    picture,
    path: "",
  };
  const still = [
    '<main class="still">',
    '<p role="status">The rest of this site has not started. It needs JavaScript. If it does not come, reload the page.</p>',
    `<img src="${picture.path}" alt="${escapeText(kindInPalette(picture.traits))}">`,
    `<h1 dir="auto">${escapeText(preview.title)}</h1>`,
    statement && `<p dir="auto">${escapeText(statement)}</p>`,
    link && `<p><a href="${escapeText(link)}" rel="noreferrer">${escapeText(link)}</a></p>`,
    "</main>",
  ];
  const head = [
    KEEP_IN_FOLDER,
    previewTags(preview, url),
    STILL_STYLE,
    appTags(STYLES_PATH, [CATALOGUE_PATH, CODE_PATH]),
  ];
  return htmlPage(title, head.join("\n"), still.filter(Boolean).join("\n"));
}

/**
 * A shared link leads here, since a chat must find the token's own picture, and its `#token=` sends a visitor on to the
 * site. Where the script does not come, the thumbnail stands in for it.
 */
const aroundToken = (thumbnail: string): string => `<script>
if (parent === self && /^#token=/.test(location.hash)) {
  stop();
  location.replace("../index.html" + location.hash);
}
addEventListener("error", ({ target }) => {
  if (target instanceof HTMLScriptElement) document.body.append(document.querySelector("template").content);
}, true);
</script>
<template><p>The live token did not load, so this is its small picture. Reload to try again.</p><img src="../${thumbnail}" alt="" style="max-width:100%"></template>`;

export function livePage(entry: Entry, url?: string): string {
  const { script, traits, name } = entry;
  const title = workTitleOf(script.shoal);
  const picture = thumbnailOf(entry);
  const by = script.credits?.artist ? `, by ${script.credits.artist}` : "";
  const preview = {
    title: `${title} ${tokenLabel(entry)}${by}`,
    description: kindInPalette(traits),
    picture,
    path: pagePath(name),
  };
  const head = `${previewTags(preview, url)}\n${aroundToken(picture.path)}`;
  return tokenPage(entry, { title, head, src: `../${script.path}` }, script.draft);
}
