// Where the user says that a project is.
import { getAddress, isAddress } from "ethers";
import { InputError } from "../../common/core/errors.ts";
import { unwrap } from "../../common/tokens/hash.ts";
import { connect } from "./node/rpc.ts";
import type { Place } from "./project.ts";

export interface PlaceOptions {
  rpc: string;
  core: string;
  project: number;
}

/** What was typed is not quoted back: it may be a node's address or a private key, in the wrong place. */
export function readAddress(option: string, text: string): string {
  const address = unwrap(text).replace(/^0X/, "0x");
  if (!/^0x[\da-f]{40}$/i.test(address)) {
    const ens = address.endsWith(".eth") ? " Names are not looked up." : "";
    throw new InputError(`${option} takes an address: 0x and 40 hex digits.${ens}`);
  }
  if (!isAddress(address))
    throw new InputError(`${option} has a slip in it: its capitals do not match its digits. Copy it again.`);
  return getAddress(address);
}

export const findPlace = ({ rpc, core, project }: PlaceOptions): Place => ({
  rpc: connect(rpc),
  core: readAddress("--core", core),
  id: project,
});
