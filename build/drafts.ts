// What the build does for a draft, beyond writing it.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ID_DIGITS, isShoalEdition, knownAs, type Sealed } from "./names.mjs";
import { DRAFTS, identifyCode, idOf, readRegister } from "./register.ts";
import { replaceFile } from "./replace.ts";

const DRAFT_IN_PAGE: RegExp = /const draft = "\w*";/;
const EDITIONS_IN_PAGE: RegExp = /const editions = [^;]*;/;

/** Keeps a script that is no sealed edition, so that what was made with it can be drawn as it was. */
export function keepDraft(root: string, code: string): void {
  if (!identifyCode(code, readRegister(root)).draft) return;
  mkdirSync(join(root, DRAFTS), { recursive: true });
  replaceFile(join(root, DRAFTS, `${idOf(code)}.min.js`), code);
}

/** A page opened as a file cannot read its script's bytes, so it is told the draft's id, or that there is none. */
export const withDraft = (page: string, draft: string = ""): string =>
  page.replace(DRAFT_IN_PAGE, `const draft = "${draft}";`);

/** Its present id first, and then those of its earlier revisions. A link names Shoal's own editions by number alone. */
const idsOf = (sealed: Sealed): string[] =>
  isShoalEdition(sealed) ? [] : knownAs(sealed).digests.map((digest) => digest.slice(0, ID_DIGITS));

/** The page is told each edition's ids too, by which a link names it, or the draft that it was. */
export const withEditions = (page: string, register: Sealed[]): string =>
  page.replace(EDITIONS_IN_PAGE, `const editions = ${JSON.stringify(register.map(idsOf)).replaceAll(",", ", ")};`);

export function tellPage(root: string, draft?: string): void {
  const path = join(root, "index.html");
  const page = readFileSync(path, "utf8");
  const told = withEditions(withDraft(page, draft), readRegister(root));
  if (told !== page) replaceFile(path, told);
}
