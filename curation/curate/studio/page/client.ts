// The page's side of the protocol.
import type { Designed } from "../../../common/tokens/choices.ts";
import { choiceParts } from "../../../common/web/page/address.ts";
import { type Answers, type Changes, DOUBTED, type Saved, type Uploads } from "../protocol.ts";

export type Query = Record<string, string | number | string[] | null | undefined>;

export const UNREACHABLE = "The studio does not answer. Start it again, and this page will carry on.";

/** The server makes this change only if the artist insists. */
export class Doubt extends Error {}

/** Names a token of a build. */
export const queryOf = ({ hash, set }: Designed, build?: string): Query => ({ hash, build, set: choiceParts(set) });

export function printQuery(query: Query): string {
  const pairs = Object.entries(query).flatMap(([key, values]) => [values ?? []].flat().map((one) => [key, `${one}`]));
  return `${new URLSearchParams(pairs)}`;
}

export async function call(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (!response.ok) throw new (response.status === DOUBTED ? Doubt : Error)((await response.json()).fault);
  return response;
}

export async function ask<Name extends keyof Answers>(name: Name, query: Query): Promise<Answers[Name]> {
  return (await call(`/api/${name}?${printQuery(query)}`)).json();
}

export async function post<Name extends keyof Changes>(name: Name, body: Changes[Name]): Promise<Saved> {
  const headers = { "Content-Type": "application/json" };
  // `keepalive` lets a last note arrive though its tab is closing.
  return (await call(`/api/${name}`, { method: "POST", headers, body: JSON.stringify(body), keepalive: true })).json();
}

export async function upload<Name extends keyof Uploads>(name: Name, query: Query, body: Blob): Promise<Uploads[Name]> {
  return (await call(`/api/${name}?${printQuery(query)}`, { method: "POST", body })).json();
}
