// The scripts that the studio can paint with: the present one, and those that it is compared with.
import { describeName, findNamed, ID_DIGITS } from "../../../../build/names.mjs";
import { InputError } from "../../../common/core/errors.ts";
import { titleOf } from "../../../common/script/identity.ts";
import { findScript, knownOf, runScript, type Script } from "../../../common/script/script.ts";
import { type BuildInfo, editionName, type NamedBuild } from "../protocol.ts";

/** A page may still ask for a build that has just been replaced. */
const RECENT = 8;

interface Build {
  /** Pages keep their pictures under it. It outlasts the minifying, and is shown to nobody. */
  id: string;
  script: Script;
  /** Not minified yet, so the bytes that would be minted, and with them its name, are still to come. */
  isQuick?: boolean;
}

const buildOf = (script: Script): Build => ({ id: script.sha256, script });

export function describeBuild({ id, script, isQuick }: Build): BuildInfo {
  const name = isQuick ? { title: "Draft" } : { title: titleOf(script), sha256: script.sha256 };
  const scriptIds = [...new Set([script.id, ...knownOf(script).digests.map((digest) => digest.slice(0, ID_DIGITS))])];
  return { id, edition: script.edition, isDraft: script.draft !== undefined, scriptIds, ...name };
}

export class Builds {
  /** The present one first. */
  private recent: Build[];
  private pinned?: Build;
  private unmixed?: Build;
  private editions: Build[];

  /** @param editions those whose stars can be shown, the oldest first */
  constructor(first: Script, editions: Script[]) {
    this.recent = [buildOf(first)];
    this.editions = editions.map(buildOf).reverse();
  }

  get present(): Build {
    return this.recent[0];
  }

  /** Takes a quick build. An edit that was undone gives a sealed edition back at once. */
  advance(quick: Script): void {
    if (quick.sha256 === this.present.id) return;
    const sealed = this.recent.find(({ id, script }) => id === quick.sha256 && !script.draft);
    this.recent = [sealed ?? { ...buildOf(quick), isQuick: true }, ...this.recent].slice(0, RECENT);
    this.unmixed = undefined;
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

  pin(script: Script): void {
    this.pinned = script === this.present.script ? this.present : buildOf(script);
  }

  unpin(): void {
    this.pinned = undefined;
  }

  /** Takes the present source as it is built without its mix. */
  unmix(quick: Script): Build {
    this.unmixed = { ...buildOf(quick), isQuick: true };
    return this.unmixed;
  }

  /** Without an id, the present one. */
  find(id?: string | null): Build {
    const all = [...this.recent, this.pinned, this.unmixed, ...this.editions];
    const build = id ? all.find((one) => one?.id === id) : this.present;
    if (!build) throw new InputError("The studio no longer has that build.");
    return build;
  }

  script(id?: string | null): Script {
    return this.find(id).script;
  }

  /** The sealed edition that a name means. */
  sealed(name: string): Build {
    const known = this.editions.flatMap((build) => (build.script.draft ? [] : { ...knownOf(build.script), build }));
    const found = findNamed(name, known);
    if (!found) throw new InputError(`There is no ${describeName(name)} here.`);
    return found.build;
  }

  buildOfEdition(edition: number): Build | undefined {
    return [this.present, ...this.editions].find(({ script }) => script.edition === edition);
  }

  ofEdition(edition: number): Script | undefined {
    return this.buildOfEdition(edition)?.script;
  }

  /** In the order in which they are offered for comparing. */
  others(): NamedBuild[] {
    const named: [string, Build | undefined][] = [
      ["pinned", this.pinned],
      ["previous", this.recent[1]],
      ...this.editions.map((build): [string, Build] => [editionName(build.script.edition), build]),
      ["unmixed", this.unmixed],
    ];
    return named.flatMap(([name, build]) => (build ? { name, ...describeBuild(build) } : []));
  }
}
