// Which tokens the whole draft draws, in place of an artwork's present one.
import { IN_ARTWORK } from "../core/home.ts";
import { note } from "../core/progress.ts";
import { nameOf } from "../script/identity.ts";
import { loadScript, type Script } from "../script/script.ts";
import { WHOLE } from "../script/whole.ts";
import { findLeftOut } from "../tokens/choices.ts";

/** Gives the script for some choices. A sealed edition and an older draft cannot be built again, and stay as they are. */
export function wholeFinder(): (script: Script, choices: string[][]) => Promise<Script> {
  let present: Script | undefined;
  let whole: Script | undefined;
  return async (script, choices) => {
    const leftOut = IN_ARTWORK && script.draft && findLeftOut(script.shoal, choices);
    if (!leftOut) return script;
    present ??= await loadScript();
    if (present.sha256 !== script.sha256) return script;
    if (!whole) {
      whole = await loadScript(WHOLE);
      note(`The build leaves out ${leftOut.join("=")}, so that is drawn by ${nameOf(whole)}, which has every value.`);
    }
    return whole;
  };
}
