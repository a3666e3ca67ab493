// An artwork whose owners choose, and the pages that Art Blocks gives of it.
import { runScript } from "../../curation/common/script/script.ts";
import { buildArtwork, OWN_PALETTES } from "./artwork.ts";
import { someHashes } from "./tokens.ts";

/** Not ASCII, and with marks at which a list or a page's reader might stop. */
export const ODD_PALETTE = "Mörk, 水 {x}";
export const [HASH, STAR, ...OTHERS] = someHashes(8);
export const OWNER = ["Palette", "Shape", "Alignment", "View", "Size", "Fill", "Seams", "Family"];
/** Its tokens have few shapes, and so pack quickly. */
const set = {
  Size: "Monumental",
  Shape: "Circles",
  Fill: "Solid",
  Break: "None",
  Material: "Flat ink",
  Palette: "Tide",
};
const families = [
  { name: "Lone", set: { Company: "Alone" } },
  { name: "Twin", weight: 0, set: { Company: "Pair" } },
];
const palettes = [...OWN_PALETTES, { ...OWN_PALETTES[3], seed: 1_000_009, name: ODD_PALETTE }];
const choices = { [STAR]: { Palette: "Plum", Shape: "Squares", Alignment: "Fixed", Ground: "Mist" } };

export const ownedArtwork = async (owner = OWNER) =>
  runScript(await buildArtwork({ wild: 0, set, families, owner }, { palettes, choices }));

export const livePage = (code, hash, data) =>
  `<!DOCTYPE html><html><head><script>let tokenData = ${JSON.stringify({
    tokenId: "3000007",
    hash,
    externalAssetDependencies: [{ data: "text" }, { dependency_type: "ONCHAIN", data }],
  })}</script></head><body><script>${code}</script></body></html>`;

/** The on-chain generator packs the PostParams into a text, which its page unpacks with `atob`. */
export function chainPage(code, hash, params) {
  const pack = (text) => Buffer.from(text).toString("base64");
  const packed = Object.fromEntries(Object.entries(params).map((pair) => pair.map(pack)));
  const data = `#web3call#${pack(JSON.stringify(packed))}`;
  const json = JSON.stringify({ tokenId: "7", hash, externalAssetDependencies: [{ cid: "", data }] });
  const unpack = `(name, text) => name !== "data" ? text : Object.fromEntries(Object.entries(JSON.parse(atob(text.split("#")[2]))).map((pair) => pair.map(atob)))`;
  const head = `<style>body{margin:0}</style><script>let tokenData = JSON.parse(\`${json}\`, ${unpack});</script>`;
  return `<html><head>${head}</head><body><canvas></canvas><script>${code}</script></body></html>`;
}
