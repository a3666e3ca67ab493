// A script from before choices would ignore them, and so give another picture in silence.
import type { Shoal } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";

/** Makes such a script refuse them instead. */
export function refuseChoices(shoal: Shoal, name: string): void {
  const { traits, scene, paint } = shoal;
  const check = (set: unknown): void => {
    if (Object.keys(set ?? {}).length > 0) throw new InputError(`${name} takes no choices.`);
  };
  shoal.traits = (hash, set) => {
    check(set);
    return traits.call(shoal, hash);
  };
  shoal.scene = (hash, palette, set) => {
    check(set);
    return scene.call(shoal, hash, palette);
  };
  shoal.paint = (canvas, hash, options) => {
    check(options?.set);
    return paint.call(shoal, canvas, hash, options);
  };
}
