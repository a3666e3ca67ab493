import { Option } from "commander";

export interface SoftwareOption {
  software?: boolean;
}

export const softwareOption = (): Option =>
  new Option("--software", "paint with software WebGL, and not this machine's own driver");

const isSet = (name: string): boolean => !["", "0"].includes(process.env[name] ?? "");

/** `SHOAL_SOFTWARE` is `--software` for every command, and for the studio. */
export const allowsOwnDriver = ({ software }: SoftwareOption = {}): boolean => !software && !isSet("SHOAL_SOFTWARE");

/** For someone whose jobs are many and small. */
export const alwaysTestsDriver = (): boolean => isSet("SHOAL_TEST_DRIVER");
