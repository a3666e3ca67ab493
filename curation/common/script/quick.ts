// A quick build of the source, which stays in memory: to look at, or to try a change before anything is written.
import type { Sources, TableName } from "../../../build/artwork/artwork.ts";
import { readRegister } from "../../../build/register.ts";
import { TABLE_FILES } from "../../../build/stand-ins.ts";
import { HOME } from "../core/home.ts";
import { runScript, type Script } from "./script.ts";

/**
 * @param texts stand in for the files of the tables, and in an artwork for its settings
 * @param isWhole keeps the values that an artwork would leave out
 */
export async function buildSource(texts: Partial<Sources> = {}, isWhole: boolean = false): Promise<Script> {
  const { buildQuickly } = await import("../../../build/script.ts");
  const { prepareArtwork } = await import("../../../build/artwork/source.ts");
  const standIns = HOME.readSources
    ? prepareArtwork({ ...HOME.readSources(), ...texts }, isWhole).standIns
    : Object.fromEntries(Object.entries(texts).map(([name, text]) => [TABLE_FILES[name as TableName], text]));
  return runScript(await buildQuickly(HOME.shoal, standIns, readRegister(HOME.root)), "src/");
}
