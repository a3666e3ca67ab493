import { Option } from "commander";

export interface SoftwareOption {
  software?: boolean;
}

export const softwareOption = (): Option =>
  new Option("--software", "paint with software WebGL, and not this machine's own driver");

/** `SHOAL_SOFTWARE` is `--software` for every command, and for the studio. */
export const allowsOwnDriver = ({ software }: SoftwareOption = {}): boolean =>
  !software && ["", "0"].includes(process.env.SHOAL_SOFTWARE ?? "");
