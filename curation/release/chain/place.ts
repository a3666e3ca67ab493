// Where the user says that a project is.
import { getAddress, isAddress } from "ethers";
import { InputError, messageOf } from "../../common/core/errors.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { unwrap } from "../../common/tokens/hash.ts";
import { PROJECT_SIZE } from "../../common/tokens/token.ts";
import { withoutLinks } from "./node/address.ts";
import { connect } from "./node/rpc.ts";
import type { Place } from "./project.ts";

export interface PlaceOptions {
  rpc: string;
  core?: string;
  /** A number, or the address of the project's page. */
  project: string;
}

const MOST_PROJECTS = 1_000_000_000_000;
/** Alone, after a chain's name as in `eth:0x…`, or in a link. Never the start of something longer, such as a key. */
const ADDRESS = /(?<!\w)0x[\da-f]{40}(?!\w)/gi;
/** Art Blocks' pages name a project as `CORE/7` or `CORE-7`, and their oldest as `project/7`. */
const NUMBER_IN_LINK = /(?:0x[\da-f]{40}[/-]|\/projects?\/(?!.*0x[\da-f]{40}))(\d+)(?=[/?#]|$)/i;
const TOKEN_PAGE = /\/(tokens?|assets?|items?|nfts?)\/|\b(generator|token|media)[\w-]*\.artblocks\./i;

/** What was typed is not quoted back: it may be a node's address or a private key, in the wrong place. */
export function readAddress(option: string, text: string): string {
  const found = (text.match(ADDRESS) ?? []).map((address) => address.replace("0X", "0x"));
  if (found.length === 0) {
    const ens = unwrap(text).endsWith(".eth") ? " Names are not looked up." : "";
    throw new InputError(`${option} takes an address: 0x and 40 hex digits.${ens}`);
  }
  if (!found.every((address) => isAddress(address)))
    throw new InputError(`${option} has a slip in it: its capitals do not match its digits. Copy it again.`);
  const addresses = new Set(found.map((address) => getAddress(address)));
  if (addresses.size > 1) throw new InputError(`${option} holds ${addresses.size} addresses. Give only one.`);
  return getAddress(found[0]);
}

export function readOwner(text: string): string {
  if (NUMBER_IN_LINK.test(text)) {
    throw new InputError("--owner is given the page of a token or a project. Give the owner's own address.");
  }
  return readAddress("--owner", text);
}

/** The project that a link is about, be it the project's page or one of its tokens'. */
function projectIn(link: string): number | undefined {
  const [, number] = NUMBER_IN_LINK.exec(link) ?? [];
  if (!number) return undefined;
  return TOKEN_PAGE.test(link) ? Math.floor(Number(number) / PROJECT_SIZE) : Number(number);
}

function readNumber(text: string): number {
  if (TOKEN_PAGE.test(text)) {
    throw new InputError("--project is given a token's page. Give the project's page, or its number.");
  }
  try {
    return wholeNumber("--project", 0, MOST_PROJECTS)(NUMBER_IN_LINK.exec(text)?.[1] ?? text);
  } catch (error) {
    const hint = text.includes("/") ? " A project's page will do if its address has that number in it." : "";
    throw new InputError(withoutLinks(messageOf(error)) + hint);
  }
}

export function findPlace({ rpc, core, project }: PlaceOptions): Place {
  const id = readNumber(unwrap(project));
  const linked = project.match(ADDRESS) ? readAddress("--project", project) : undefined;
  const named = core === undefined ? linked : readAddress("--core", core);
  if (!named) throw new InputError("--core is needed: the address of the Art Blocks contract that holds the project.");
  if (linked && linked !== named) {
    throw new InputError(`The page in --project is of the core ${linked}, and --core is ${named}. Which is meant?`);
  }
  const other = projectIn(core ?? "") ?? id;
  if (other !== id) {
    throw new InputError(`The page in --core is of project ${other}, and --project is ${id}. Which is meant?`);
  }
  return { rpc: connect(rpc), core: named, id };
}
