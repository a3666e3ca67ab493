// Whose work a file is, in the fields that other programs show. Shoal's own files have none of these.

import { messageOf } from "../../common/core/errors.ts";
import { warn } from "../../common/core/progress.ts";
import { workTitleOf } from "../../common/script/abilities.ts";
import { loadArtwork } from "../../common/script/artwork.ts";
import { findScript, type Script } from "../../common/script/script.ts";
import { pngChunk, type Stamp } from "../../common/stamps/stamp.ts";

/** A text that the artist has not given is empty. */
export interface Credits {
  title: string;
  artist: string;
  statement: string;
  licence: string;
  link: string;
}

export interface SignedStamp extends Stamp {
  credits?: Credits;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** A sealed edition needs nothing else from artwork.json, so a mistake there does not keep it from being printed. */
function doWithout(error: unknown): undefined {
  warn(`the artist, statement, licence and link are left out until this is fixed:\n${messageOf(error)}`);
}

/** The title is the script's. The rest is artwork.json's, so another artwork's script, given by --bundle, gets none of it. */
export async function creditsOf(script: Script): Promise<Credits | undefined> {
  if (!script.shoal.artwork) return undefined;
  const artwork = (await findScript(script.sha256)) && (await loadArtwork().catch(doWithout));
  const { artist = "", statement = "", licence = "", link = "" } = artwork ?? {};
  return { title: workTitleOf(script.shoal), artist, statement, licence, link };
}

export const titleIn = ({ credits }: SignedStamp): string => workTitleOf(credits ?? {});

/** XML has no way to write the last two characters. */
export const xmlText = (text: string): string =>
  text.replace(/[&<>\ufffe\uffff]/g, (mark) => ENTITIES[mark] ?? "\ufffd");

/** Dublin Core as XMP spells it, for an `rdf:RDF` element. */
export function rdfCredits({ credits, hash }: SignedStamp): string[] {
  if (!credits) return [];
  const { title, artist, licence } = credits;
  const inAnyLanguage = (text: string): string =>
    `<rdf:Alt><rdf:li xml:lang="x-default">${xmlText(text)}</rdf:li></rdf:Alt>`;
  return [
    '<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" rdf:about="">',
    `<dc:title>${inAnyLanguage(`${title} ${hash}`)}</dc:title>`,
    artist && `<dc:creator><rdf:Seq><rdf:li>${xmlText(artist)}</rdf:li></rdf:Seq></dc:creator>`,
    licence && `<dc:rights>${inAnyLanguage(licence)}</dc:rights>`,
    "</rdf:Description>",
  ].filter(Boolean);
}

/** Under the PNG standard's own keywords. */
export function pngCredits({ credits, hash }: SignedStamp): Buffer {
  const fields = credits
    ? { Title: `${credits.title} ${hash}`, Author: credits.artist, Copyright: credits.licence }
    : {};
  const given = Object.entries(fields).filter(([, text]) => text);
  return Buffer.concat(given.map(([key, text]) => pngChunk("iTXt", Buffer.from(`${key}\0\0\0\0\0${text}`))));
}
