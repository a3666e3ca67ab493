// The scripts that the studio can paint with: the present one, and those that it is compared with.
import { createHash } from "node:crypto";
import { InputError } from "../../../common/core/errors.ts";
import type { Script } from "../../../common/core/script.ts";
import { editionName, type NamedBuild } from "../protocol.ts";

/** A page may still ask for a build that has just been replaced. */
const RECENT = 8;

interface Build {
  id: string;
  script: Script;
}

const buildOf = (script: Script): Build => ({ id: createHash("sha256").update(script.code).digest("hex"), script });

export class Builds {
  /** The present one first. */
  private recent: Build[];
  private pinned?: Build;
  private readonly editions: Build[];

  /** @param editions the released ones, the oldest first */
  constructor(first: Script, editions: Script[]) {
    this.recent = [buildOf(first)];
    this.editions = editions.map(buildOf).reverse();
  }

  get present(): Build {
    return this.recent[0];
  }

  advance(script: Script): void {
    const build = buildOf(script);
    if (build.id !== this.present.id) this.recent = [build, ...this.recent].slice(0, RECENT);
  }

  forgetEarlier(): void {
    this.recent = [this.present];
  }

  /** A release makes the same pictures as its draft, so it keeps the draft's id and nothing is painted again. */
  replaceWithRelease(script: Script): void {
    this.present.script = script;
  }

  pin(script: Script): void {
    this.pinned = script === this.present.script ? this.present : buildOf(script);
  }

  unpin(): void {
    this.pinned = undefined;
  }

  /** Without an id, the present one. */
  script(id?: string | null): Script {
    const build = id ? [...this.recent, this.pinned, ...this.editions].find((one) => one?.id === id) : this.present;
    if (!build) throw new InputError("The studio no longer has that build.");
    return build.script;
  }

  /** The present script stands for its own edition. */
  ofEdition(edition: number): Script | undefined {
    return [this.present, ...this.editions].find(({ script }) => script.shoal.edition === edition)?.script;
  }

  /** In the order in which they are offered for comparing. */
  others(): NamedBuild[] {
    const named: [string, Build | undefined][] = [
      ["pinned", this.pinned],
      ["previous", this.recent[1]],
      ...this.editions.map((build): [string, Build] => [editionName(build.script.shoal.edition), build]),
    ];
    return named.flatMap(([name, build]) => (build ? { name, id: build.id, edition: build.script.shoal.edition } : []));
  }
}
