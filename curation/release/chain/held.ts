// The script that a project holds: what it is, and whether it may stay. It is known by its digest alone, and is run
// only if that digest is a sealed edition's.

import { identifyCode, markOf, readRegister, sha256Of } from "../../../build/register.ts";
import type { Designs } from "../../common/collection/designs.ts";
import { PACKAGE_ROOT } from "../../common/core/files.ts";
import { HOME, IN_ARTWORK } from "../../common/core/home.ts";
import { counted } from "../../common/core/progress.ts";
import { aspectOf, isFirstEdition, ownerTraitsOf } from "../../common/script/abilities.ts";
import { type Identity, identityOf, isSame, nameOf, titleOf } from "../../common/script/identity.ts";
import { findScript } from "../../common/script/script.ts";
import { areSameChoices, describeChoices } from "../../common/tokens/choices.ts";
import { quote } from "../../common/tokens/hash.ts";
import { type Approved, tokensAtRisk } from "./approved.ts";
import { describeFlaws, flawsOf, losesZeros } from "./flaws.ts";
import { numbersBelow, type Project, readHashes } from "./project.ts";
import { figure } from "./words.ts";

export interface Held {
  code: string;
  /** What draws its tokens. */
  identity: Identity;
  /** None if it is no edition or draft that is here. */
  name?: string;
  /** It was once the script of a sealed edition, which has since been revised with the same pictures. */
  isEarlier: boolean;
  /** The choices that it holds. Not known of a script that is not here. */
  designs?: Designs;
  /** Its format. Not known of a script that is not here. */
  aspect?: number;
  /** The traits that its owners may choose. Not known of a script that is not here. */
  owner?: string[];
}

export interface Judgement {
  held: Held;
  /** The project's script is the approved one, or an earlier revision of it. So its pages may be opened. */
  isTrusted: boolean;
  /** It needs no chunk sent. */
  stays: boolean;
  /** Why `verify` fails it. */
  fault?: string;
  warnings: string[];
}

const SHOWN_BYTES = 24;

export const identifyHeld = ({ chunks }: Project): Promise<Held> => recognise(chunks.join(""));

async function recognise(code: string): Promise<Held> {
  const known = await findScript(sha256Of(code));
  const register = readRegister(known && !known.artwork ? PACKAGE_ROOT : HOME.root);
  // The oldest scripts have no mark, and so no place where their number can be read without running them.
  const own = identifyCode(code, register, markOf(code) ? undefined : known?.edition, known?.artwork);
  if (!known) return { code, identity: own, isEarlier: false };
  const isEarlier = !own.draft && known.code !== code;
  const called = IN_ARTWORK && !known.artwork ? `Shoal's ${nameOf(own)}` : nameOf(own);
  const name = isEarlier ? `an earlier revision of ${called}` : called;
  const { shoal } = known;
  return {
    code,
    identity: identityOf(known),
    name,
    isEarlier,
    designs: shoal.designs ?? {},
    aspect: aspectOf(shoal),
    owner: ownerTraitsOf(shoal),
  };
}

function firstDifference({ chunks }: Project, { code: held, name }: Held, { script }: Approved): string {
  const { code } = script;
  if (held === "") return "The project holds no script.";
  let at = 0;
  while (held[at] === code[at]) at++;
  if (at === held.length) {
    return `The project's script ends after ${counted(at, "byte")}, and ${nameOf(script)} has ${figure(code.length)}.`;
  }
  let end = 0;
  const chunk = chunks.findIndex(({ length }) => {
    end += length;
    return end > at;
  });
  const shown = (text: string): string => (at < text.length ? quote(text.slice(at, at + SHOWN_BYTES)) : "its end");
  return (
    `The project's script is ${name ? `${name}, and ` : ""}not the approved one. It differs first at ` +
    `byte ${figure(at + 1)}, in chunk ${chunk + 1}: it has ${shown(held)} where ${nameOf(script)} has ${shown(code)}.`
  );
}

/** A sentence on the first chosen token that the project's script designs otherwise, if that is known. */
function describeOtherDesign({ designs }: Held, { chosen = [] }: Approved): string {
  const number = chosen.findIndex(({ hash, set }) => designs && !areSameChoices(designs[hash], set));
  if (number < 0) return "";
  const { hash, set } = chosen[number];
  return ` It gives token #${number} ${describeChoices(designs?.[hash])}, and the chosen one has ${describeChoices(set)}.`;
}

/** Why a token of this release could show another picture under a script that loses zeros. Nothing if none could. */
async function riskOf(project: Project, { chosen }: Approved): Promise<string | undefined> {
  if (chosen) return tokensAtRisk(chosen.map(({ hash }) => hash));
  if (project.minted < project.size) return "The release is open, so any token may get such a hash.";
  return tokensAtRisk(await readHashes(project, numbersBelow(project.minted)));
}

async function judgeEarlier(project: Project, approved: Approved, held: Held): Promise<Judgement> {
  const { code, name } = held;
  const digest = sha256Of(code);
  const said = `The project's script is ${name}, SHA-256 ${digest}.${describeFlaws(flawsOf(code))}`;
  const risk = losesZeros(code) && !losesZeros(approved.script.code) ? await riskOf(project, approved) : undefined;
  const reason = risk ?? (approved.replace ? "--replace asks for the present revision." : undefined);
  if (!reason) {
    return { held, isTrusted: true, stays: true, warnings: [`${said} It may stay, and --replace replaces it.`] };
  }
  const wayOut = project.isLocked
    ? "The project is locked."
    : "A plan replaces the script, and changes no other picture.";
  return { held, isTrusted: true, stays: false, fault: `${said} ${reason} ${wayOut}`, warnings: [] };
}

/** The approved script's own flaws, which no plan mends. */
async function judgeApproved(project: Project, approved: Approved): Promise<Pick<Judgement, "fault" | "warnings">> {
  const { script, chosen } = approved;
  const flaws = flawsOf(script.code);
  if (flaws.length === 0) return { warnings: [] };
  const risk = losesZeros(script.code) ? await riskOf(project, approved) : undefined;
  const said = `The approved script is ${(await recognise(script.code)).name ?? nameOf(script)}.${describeFlaws(flaws)}`;
  if (!risk) return { warnings: [said] };
  if (!script.draft && isFirstEdition(script.shoal)) {
    const advice = project.minted === 0 ? ", so curate it without such tokens" : "";
    const warning = `${said} ${risk} ${titleOf(script)} cannot be fixed${advice}.`;
    return chosen ? { fault: warning, warnings: [] } : { warnings: [warning] };
  }
  const warning = `${said} ${risk} A script that is built from the present source takes such a hash rightly.`;
  return { fault: script.draft && !chosen ? undefined : warning, warnings: [warning] };
}

export async function judgeScript(project: Project, approved: Approved): Promise<Judgement> {
  const { script } = approved;
  const held = await identifyHeld(project);
  const own = await judgeApproved(project, approved);
  if (held.code === script.code) return { held, isTrusted: true, stays: true, ...own };
  // A file that is itself an earlier revision is asked for by name, and so byte for byte.
  if (held.isEarlier && isSame(held.identity, script) && !(await recognise(script.code)).isEarlier) {
    const earlier = await judgeEarlier(project, approved, held);
    return { ...earlier, fault: earlier.fault ?? own.fault, warnings: [...earlier.warnings, ...own.warnings] };
  }
  return {
    held,
    isTrusted: false,
    stays: false,
    fault: firstDifference(project, held, approved) + describeOtherDesign(held, approved),
    warnings: own.warnings,
  };
}
