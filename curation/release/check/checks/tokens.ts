// Checks of every chosen token.
import { counted } from "../../../common/core/progress.ts";
import { describeUnmet } from "../../../common/tokens/choices.ts";
import { isDesigned } from "../../../common/tokens/unmet.ts";
import type { Check, Trial } from "../subject.ts";
import { failOnTokens, NotChecked } from "../verdict.ts";

function painted(trials: Trial[]): Required<Trial>[] {
  const sound = trials.filter((trial): trial is Required<Trial> => trial.error === undefined);
  if (sound.length === 0) throw new Error("no token could be painted");
  return sound;
}

/** Those that could be minted. */
const mintable = (trials: Trial[]): Required<Trial>[] => painted(trials.filter(({ isSpecimen }) => !isSpecimen));

export const errors: Check = {
  id: "errors",
  title: "No token throws an error",
  async run({ trials }): Promise<string> {
    failOnTokens(await trials(), ({ error }) => error !== undefined && (error.split("\n")[0] || "an error"));
    return counted((await trials()).length, "token");
  },
};

export const overlap: Check = {
  id: "overlap",
  title: "No shapes overlap",
  async run({ trials }): Promise<string> {
    const tokens = painted(await trials());
    failOnTokens(tokens, ({ overlap }) => overlap && `shapes ${overlap.join(" and ")}`);
    const shapes = tokens.reduce((sum, token) => sum + token.shapes, 0);
    return `${counted(shapes, "shape")} in ${counted(tokens.length, "token")}`;
  },
};

/** An artwork's settings fix traits that a layout may not bear out, and no one sees such a token before it is minted. */
export const truth: Check = {
  id: "truth",
  title: "Every token shows its traits",
  isForArtworks: true,
  async run({ script, trials }): Promise<string> {
    if (!script.shoal.unmet) throw new NotChecked("this script does not say; shoal survey judges it");
    const tokens = mintable(await trials());
    const belied = tokens.filter(({ unmet }) => unmet.length > 0);
    // The artist has seen a designed token, and has been warned of it by name.
    failOnTokens(
      tokens,
      (token) =>
        belied.includes(token) &&
        !isDesigned(script, token) &&
        describeUnmet(token.unmet, script.shoal.traits(token.hash)),
    );
    const but = belied.length > 0 ? `, but for ${belied.length} that you designed` : "";
    return counted(tokens.length, "token") + but;
  },
};

export const weak: Check = {
  id: "weak",
  title: "No weak picture",
  async run({ trials }): Promise<string> {
    const tokens = mintable(await trials());
    const figures = (detail: number, structure: number): string =>
      `detail ${detail.toFixed(1)}, structure ${structure.toFixed(1)}`;
    failOnTokens(
      tokens,
      ({ weakness }) => weakness && weakness.strength < 1 && figures(weakness.detail, weakness.structure),
    );
    const least = (figure: "detail" | "structure"): number =>
      Math.min(...tokens.map(({ weakness }) => weakness[figure]));
    return `lowest ${figures(least("detail"), least("structure"))}`;
  },
};
