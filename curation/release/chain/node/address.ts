// A node's address often holds a key, in its host, its path, its query or its password. So no message may show it.
import { InputError } from "../../../common/core/errors.ts";

const HIDDEN = "[hidden]";
/** Anything shorter is a word such as `v3` or `eth`, which a message may need. */
const SHORTEST_SECRET = 6;

export interface NodeAddress {
  /** With no name or password, which `fetch` refuses there. */
  url: URL;
  headers: Record<string, string>;
  /** A text without any part of the address. Nodes quote a key that they refuse. */
  conceal(text: string): string;
}

/** For messages that quote the command line, where an address may have been typed in the wrong place. */
export const withoutLinks = (text: string): string =>
  text.replace(/\b([a-z]+:\/\/|([\w-]+\.)+\w+(:\d+)?\/)[^\s'"]+/gi, HIDDEN);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function readNodeAddress(text: string): NodeAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new InputError("--rpc takes a node's address that begins with https:// or http://.");
  }
  const { host, hostname, pathname, searchParams, username, password } = url;
  const login = Buffer.from(`${decoded(username)}:${decoded(password)}`).toString("base64");
  const headers: Record<string, string> = username || password ? { authorization: `Basic ${login}` } : {};
  const words = [...pathname.split("/"), ...[...searchParams].flat(), username, password, hostname.split(".")[0]];
  const secrets = [host, hostname, login, ...words, ...words.map(decoded)]
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((one, other) => other.length - one.length);
  Object.assign(url, { username: "", password: "" });
  const conceal = (message: string): string =>
    secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), withoutLinks(message));
  return { url, headers, conceal };
}
