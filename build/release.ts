// Builds dist/, and reports what the script weighs and costs.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { packFxhash } from "./fxhash.ts";
import { chainFaults, describeSize } from "./limits.ts";
import { buildScript } from "./script.ts";

const figure = (value: number): string => Math.round(value).toLocaleString("en-US");

export const release = async (root: string): Promise<void> => {
  const { code, bytesByFolder } = await buildScript(root);
  for (const [folder, bytes] of [...bytesByFolder].sort()) console.log(`${figure(bytes).padStart(7)}  ${folder}`);
  console.log(describeSize(code.length));

  const faults = chainFaults(code);
  if (faults.length) throw new Error(`The script was not written: ${faults.join("; ")}.`);
  mkdirSync(join(root, "dist"), { recursive: true });
  await writeFileAtomic(join(root, "dist/shoal.min.js"), code);
  await writeFileAtomic(join(root, "dist/fxhash.zip"), Buffer.from(packFxhash(root, code)));
};
