// The scripts that the studio can paint with: the present one, and those that it is compared with.
import { describeName, findNamed, ID_DIGITS } from "../../../../build/names.mjs";
import type { Traits } from "../../../../src/api.ts";
import { InputError } from "../../../common/core/errors.ts";
import { aspectOf, workTitleOf } from "../../../common/script/abilities.ts";
import { titleOf } from "../../../common/script/identity.ts";
import { findScript, knownOf, runScript, type Script } from "../../../common/script/script.ts";
import { findLeftOut } from "../../../common/tokens/choices.ts";
import type { Pool } from "../../compose/pool.ts";
import type { Sample } from "../../shares/sample.ts";
import { type BuildInfo, editionName, type NamedBuild } from "../protocol.ts";
import type { Census } from "./census.ts";

/** A page may still ask for a build that has just been replaced. */
const RECENT = 8;

/** What is dealt from a build is kept with it, from the first time that it is needed. */
export interface Build {
  /** Pages keep their pictures under it. It outlasts the minifying, and is shown to nobody. */
  id: string;
  script: Script;
  /** Not minified yet, so the bytes that would be minted, and with them its name, are still to come. */
  isQuick?: boolean;
  /** An artwork with every value. It gives the same pictures, and those of the choices that `script` leaves out. */
  whole?: Script;
  census?: Promise<Census>;
  /** The traits of the census's hashes under the choices that the grid last had. */
  designed?: { choices: string; sample: Promise<Traits[]> };
  pool?: Promise<Pool>;
  /** The same source without its mix, if it has one. */
  unmixed?: Build;
  unmixedSample?: Promise<Sample>;
}

export const buildOf = (script: Script): Build => ({ id: script.sha256, script });
export const quickBuildOf = (script: Script): Build => ({ ...buildOf(script), isQuick: true });

/** The script that shows a build's tokens with any choices. A sealed edition has only what it was built with. */
export const designerOf = ({ script, whole }: Build): Script => (script.draft && whole) || script;

export function describeBuild(build: Build): BuildInfo {
  const { id, script, isQuick } = build;
  const name = isQuick ? { title: "Draft" } : { title: titleOf(script), sha256: script.sha256 };
  const scriptIds = [...new Set([script.id, ...knownOf(script).digests.map((digest) => digest.slice(0, ID_DIGITS))])];
  const { values, designs } = designerOf(build).shoal;
  const work = { workTitle: workTitleOf(script.shoal), artwork: script.artwork, aspect: aspectOf(script.shoal) };
  return {
    id,
    edition: script.edition,
    isDraft: script.draft !== undefined,
    scriptIds,
    values,
    designs,
    ...name,
    ...work,
  };
}

export class Builds {
  /** The present one first. */
  private recent: Build[];
  private pinned?: Build;
  private editions: Build[];

  /** @param editions those whose stars can be shown, the oldest first */
  constructor(first: Build, editions: Script[]) {
    this.recent = [first];
    this.editions = editions.map(buildOf).reverse();
  }

  get present(): Build {
    return this.recent[0];
  }

  /** Takes a quick build. An edit that was undone gives a sealed edition back at once. */
  advance(quick: Script, whole?: Script): void {
    if (quick.sha256 === this.present.id) return;
    const sealed = this.recent.find(({ id, script }) => id === quick.sha256 && !script.draft);
    this.recent = [sealed ?? { ...quickBuildOf(quick), whole }, ...this.recent].slice(0, RECENT);
  }

  /** Goes back to an earlier build, since the present one has been refused. */
  retreat(build: Build): void {
    this.recent = [build, ...this.recent.slice(1).filter((other) => other !== build)];
  }

  forgetEarlier(): void {
    this.recent = [this.present];
  }

  /** The minified script makes the same pictures as the quick one, so nothing is painted again. */
  finish(script: Script): void {
    Object.assign(this.present, { script, isQuick: false });
  }

  /** After a seal, a draft may be an edition, and every other is a draft of the next. */
  async follow(editions: Script[]): Promise<void> {
    for (const build of [...this.recent, ...(this.pinned ? [this.pinned] : [])]) {
      const { script } = build;
      const renamed = (await findScript(script.sha256)) ?? runScript(script.code);
      if (build.script === script) build.script = renamed;
    }
    this.editions = editions.map(buildOf).reverse();
  }

  /** Without a script, nothing is pinned. */
  pin(script?: Script): void {
    this.pinned = script === this.present.script ? this.present : script && buildOf(script);
  }

  /** Without an id, the present one. */
  find(id?: string | null): Build {
    const all = [...this.recent, this.pinned, this.present.unmixed, ...this.editions];
    const build = id ? all.find((one) => one?.id === id) : this.present;
    if (!build) throw new InputError("The studio no longer has that build.");
    return build;
  }

  script(id?: string | null): Script {
    return this.find(id).script;
  }

  designer(id?: string | null): Script {
    return designerOf(this.find(id));
  }

  /** The script that a token's star or saved picture names: this one, unless it lacks one of the choices. */
  makerOf(script: Script, choices: string[][]): Script {
    const build = [...this.recent, this.pinned].find((one) => one?.script === script);
    return build && findLeftOut(script.shoal, choices) ? designerOf(build) : script;
  }

  /** The sealed edition that a name means. */
  sealed(name: string): Build {
    const known = this.editions.flatMap((build) => (build.script.draft ? [] : { ...knownOf(build.script), build }));
    const found = findNamed(name, known);
    if (!found) throw new InputError(`There is no ${describeName(name)} here.`);
    return found.build;
  }

  ofEdition(edition: number): Build | undefined {
    return [this.present, ...this.editions].find(({ script }) => script.edition === edition);
  }

  /** In the order in which they are offered for comparing. */
  others(): NamedBuild[] {
    const named: [string, Build | undefined][] = [
      ["pinned", this.pinned],
      ["previous", this.recent[1]],
      ...this.editions.map((build): [string, Build] => [editionName(build.script.edition), build]),
      ["unmixed", this.present.unmixed],
    ];
    return named.flatMap(([name, build]) => (build ? { name, ...describeBuild(build) } : []));
  }
}
