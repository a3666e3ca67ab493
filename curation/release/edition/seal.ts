// Makes the current script an edition. All that can refuse comes before anything is written.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import type { Sealed } from "../../../build/names.mjs";
import { digestsOf, numberScript, REGISTER, readRegister, sealedFile } from "../../../build/register.ts";
import { replaceFile } from "../../../build/replace.ts";
import { starsOf } from "../../common/collection/designs.ts";
import { refuseOtherDesign } from "../../common/collection/edits.ts";
import { readCollection } from "../../common/collection/store.ts";
import { InputError, messageOf } from "../../common/core/errors.ts";
import { HOME, IN_ARTWORK } from "../../common/core/home.ts";
import { note } from "../../common/core/progress.ts";
import { buildIfStale, tidyFault } from "../../common/script/build.ts";
import { nameOf } from "../../common/script/identity.ts";
import { loadEdition, loadScript, runScript, type Script } from "../../common/script/script.ts";
import { refuseBadDesigns } from "./designs.ts";
import { proveSame } from "./same-pictures.ts";
import { type Reviewed, reviewStars, settleStars } from "./stars.ts";

export interface Sealing {
  script: Script;
  stars: Reviewed[];
  /** Of a revision: what was compared, in words. */
  evidence?: string;
}

const RENEWING = "Renewing dist/ and index.html.";
const GOLDENS = { renewer: "test/goldens/renew.ts", folder: "test/goldens/pictures" };

const run = (program: string, words: string[]): Promise<unknown> =>
  promisify(execFile)(program, words, { cwd: HOME.root });
const moduleFile = (edition: number): string => `curation/library/edition-${edition}.mjs`;

const printModule = (edition: number): string => `// What \`import … from "shoal/edition-${edition}"\` gives.
import { openEdition } from "./open.mjs";

export const { edition, draft, traits, scene } = openEdition(${edition});
`;

async function loadDraft(): Promise<Script> {
  const draft = await loadScript();
  if (!draft.draft) throw new InputError(`There is nothing to seal: the build is ${nameOf(draft)} already.`);
  if (draft.shoal.edition !== draft.edition || !draft.shoal.mark) {
    throw new InputError(
      'The build could not number the script. In src/main.ts, `shoal` must begin: edition: 0, mark: "",',
    );
  }
  refuseBadDesigns(draft);
  return draft;
}

/** With no pause between the files, so that Ctrl-C cannot part them. The register comes last, and makes it so. */
function keep(code: string, sealed: Sealed, earlier: Sealed[]): void {
  const files = {
    ...(!IN_ARTWORK && { [moduleFile(sealed.edition)]: printModule(sealed.edition) }),
    [sealedFile(sealed.edition)]: code,
    [REGISTER]: `${JSON.stringify([...earlier, sealed], null, 2)}\n`,
  };
  for (const [path, text] of Object.entries(files)) replaceFile(join(HOME.root, path), text);
}

/** New files join the next `git commit -a`. A copy of the source need be no repository. */
async function track(paths: string[]): Promise<void> {
  if (IN_ARTWORK || !existsSync(join(HOME.root, ".git"))) return;
  const present = paths.filter((path) => existsSync(join(HOME.root, path)));
  await run("git", ["add", "--intent-to-add", "--", ...present]).catch((error) =>
    note(`Git was not told of ${present.join(", ")}. Add them yourself.\n${tidyFault(messageOf(error))}`),
  );
}

/** The commands that commit an edition. An artwork's folder may be no repository yet, or a part of a larger one. */
export async function describeKeeping(message: string): Promise<string> {
  if (!IN_ARTWORK) return `git commit -am "${message}"`;
  const isRepository = await run("git", ["rev-parse", "--git-dir"]).then(Boolean, () => false);
  const folder = relative("", HOME.root) || ".";
  return `${isRepository ? "" : `git init ${folder} && `}git add ${folder} && git commit -m "${message}"`;
}

async function renewGoldens(edition: number): Promise<void> {
  if (IN_ARTWORK || !existsSync(join(HOME.root, GOLDENS.renewer))) return;
  note("Renewing the goldens.");
  await run(process.execPath, [join(HOME.root, "build/run.mjs"), GOLDENS.renewer]).catch((error) => {
    throw new Error(
      `Edition ${edition} is sealed, but its goldens still need: npm run goldens\n${tidyFault(messageOf(error))}`,
    );
  });
  await track([GOLDENS.folder]);
}

/** The draft's very bytes become the next edition. */
export async function seal(collection: string): Promise<Sealing> {
  const draft = await loadDraft();
  const { edition, code, sha256, artwork } = draft;
  const path = join(HOME.root, sealedFile(edition));
  if (existsSync(path) && readFileSync(path, "utf8") !== code) {
    throw new InputError(`${path} is in the way: it is not sealed, and is another script than the draft. Move it.`);
  }
  const stars = await reviewStars(collection, draft);

  keep(code, { edition, sha256, aliases: [], artwork }, readRegister(HOME.root));
  await track([sealedFile(edition), moduleFile(edition)]);
  const script = await loadEdition(edition);
  await settleStars(collection, stars, script);
  await buildIfStale(RENEWING);
  await renewGoldens(edition);
  return { script, stars };
}

/** The draft takes the place of the newest edition's script, and what either made is that edition's. */
export async function revise(collection: string, count: number): Promise<Sealing> {
  const draft = await loadDraft();
  const register = readRegister(HOME.root);
  if (register.length === 0) {
    throw new InputError(
      "There is nothing to revise, since no edition is sealed yet. Seal one with: shoal edition seal",
    );
  }
  const { edition, aliases, artwork } = register[register.length - 1];
  if (draft.artwork !== artwork) {
    throw new InputError(
      `Edition ${edition} is titled "${artwork}", and the draft "${draft.artwork}". Its prints bear that title, so ` +
        "nothing was revised.\nPut the title back in artwork.json, or make the next edition with: shoal edition seal",
    );
  }
  const sealed = await loadEdition(edition);
  const { code, sha256 } = runScript(numberScript(draft.code, edition));
  const { picks } = await readCollection(collection);
  const [own, joining] = [starsOf(picks, edition), starsOf(picks, draft.edition)];
  for (const star of joining) {
    const twin = own.find(({ hash }) => hash === star.hash);
    if (twin) refuseOtherDesign(star, twin);
  }
  const stars = await reviewStars(collection, draft);
  const evidence = await proveSame(sealed, runScript(code), count, [...own, ...joining]);

  const known = new Set([...aliases, ...digestsOf(sealed.code), ...digestsOf(draft.code)]);
  keep(code, { edition, sha256, aliases: [...known], artwork }, register.slice(0, -1));
  const script = await loadEdition(edition);
  await settleStars(collection, stars, script);
  await buildIfStale(RENEWING);
  return { script, stars, evidence };
}
