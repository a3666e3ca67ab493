// Checks that only read the built files.

import { abxFaults, chainFaults, describeSize, longestLine } from "../../../../build/limits.ts";
import { isFirstEdition } from "../../../common/script/abilities.ts";
import { readFxhashSdk } from "../hosts.ts";
import type { Check } from "../subject.ts";
import { failOn, NotChecked } from "../verdict.ts";
import { readZip, zipFaults } from "../zip.ts";

export const size: Check = {
  id: "size",
  title: "Is ASCII, and safe inline",
  async run({ script: { code } }): Promise<string> {
    failOn(chainFaults(code));
    return describeSize(code.length);
  },
};

export const abxText: Check = {
  id: "abxtext",
  title: "ABX can cut and inspect it",
  async run({ script: { code, shoal } }): Promise<string> {
    const faults = abxFaults(code);
    // A released script cannot be fixed, and its other hosts are not the worse for it.
    if (faults.length > 0 && isFirstEdition(shoal))
      throw new NotChecked(`edition 1 is not for ABX: ${faults.join("; ")}`);
    failOn(faults);
    return `the longest line has ${longestLine(code).toLocaleString("en-US")} bytes`;
  },
};

export const zip: Check = {
  id: "zip",
  title: "The fxhash zip holds this script and no more",
  async run({ script, zip: path }): Promise<string> {
    if (!path && script.artwork)
      throw new NotChecked("an artwork's build makes no zip, which only fxhash needs; --zip names one from shoal pack");
    if (!path)
      throw new NotChecked(
        "there is no zip, which only fxhash needs; npm run build makes one in a checkout, and --zip names one from shoal pack",
      );
    const [files, sdk] = [await readZip(path), readFxhashSdk()];
    failOn(zipFaults(files, script.code, sdk));
    return Object.keys(files).join(", ") + (sdk ? "" : "; no SDK here to compare with");
  },
};
