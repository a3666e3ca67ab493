import { type Designed, designedOf, nameToken, tokenKey } from "../tokens/choices.ts";

const ICON = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" fill="#2f6f7a">' +
    '<circle cx="9" cy="21" r="8"/><circle cx="21" cy="12" r="5"/><circle cx="28" cy="5" r="3"/></svg>',
);

export function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `head` and `body` are markup. */
export function htmlPage(title: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)}</title>
<link rel="icon" href="data:image/svg+xml,${ICON}">
${head}
</head>
<body>
${body}
</body>
</html>
`;
}

export const appTags = (styles: string, scripts: string[]): string =>
  [
    `<link rel="stylesheet" href="${styles}">`,
    ...scripts.map((script) => `<script defer src="${script}"></script>`),
  ].join("\n");

/** An empty page for these scripts to fill. */
export const appPage = (title: string, styles: string, scripts: string[]): string =>
  htmlPage(title, appTags(styles, scripts), "<noscript>This page needs JavaScript.</noscript>");

export const RELAYED_KEYS = ["Escape", "ArrowLeft", "ArrowRight"];
/** What a framed token says once its picture is there. A frame that holds an error page fires `load` too, and says neither. */
export const READY = { webgl: "Ready", plain: "Ready, without WebGL" };

/** Between a framed token and the large view, from file:// too: the view's keys go out, the motions' keys come in. */
const KEY_RELAY = `addEventListener("keydown", ({ key, altKey, metaKey }) => {
  if (!altKey && !metaKey && ${JSON.stringify(RELAYED_KEYS)}.includes(key)) parent.postMessage(key, "*");
});
addEventListener("load", () => globalThis.shoal?.ready?.then(() => {
  parent.postMessage(shoal.painter === "plain" ? "${READY.plain}" : "${READY.webgl}", "*");
}));
addEventListener("message", ({ source, data: key }) => {
  if (source !== parent || !["a", "r"].includes(key)) return;
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
});`;

const LABEL_STYLE =
  "position:fixed;top:0;left:0;z-index:1;margin:0;padding:.3em .7em;background:#111;color:#fff;font:13px/1.4 system-ui,sans-serif";

const literal = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");

/**
 * Hands a token to the script. A hash goes as Art Blocks does it, so it needs no query string, which some hosts drop.
 * A host's hash takes no choices, so a designed token goes by the page's address, in place of any other that is there.
 * Its `tokenData` is out of the script's sight, and names the token in a saved copy of the page.
 */
function handOver(token: Designed): string {
  const tokenData = `let tokenData = ${literal(designedOf(token))};`;
  if (!token.set) return tokenData;
  return `{
  ${tokenData}
  const isOther = ([name]) => !/^(amp;)?((fx)?hash|set)$/i.test(name);
  const others = (part) => \`\${new URLSearchParams([...new URLSearchParams(part.slice(1))].filter(isOther))}\`;
  const address = new URL(location.href);
  address.search = others(address.search);
  address.hash = [${literal(`hash=${tokenKey(token)}`)}, others(address.hash)].filter(Boolean).join("&");
  history.replaceState(null, "", address);
}`;
}

type PageScript = { title: string; head?: string } & ({ src: string } | { code: string });

/**
 * One token, live.
 * @param script its title, any markup for the head, and where it is or, for a page that stands alone, its code
 * @param draft its id, if it is one: the page then says so, as does a picture that is saved from it
 */
export function tokenPage(token: Designed, script: PageScript, draft?: string): string {
  const title = `${script.title} ${nameToken(token)}`;
  const tag =
    "src" in script
      ? `<script>${KEY_RELAY}</script>\n<script src="${script.src}"></script>`
      : `<script>${script.code}</script>`;
  const body = `<script>${handOver(token)}</script>\n${tag}`;
  if (!draft) return htmlPage(title, script.head ?? "", body);
  const label = `<p style="${LABEL_STYLE}">Draft ${draft}</p>\n<script>if (globalThis.shoal) shoal.draft = "${draft}";</script>`;
  return htmlPage(`${title}, draft ${draft}`, script.head ?? "", `${body}\n${label}`);
}
