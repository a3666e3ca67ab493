// The page's side of the protocol.
import type { Answers, Changes, Saved, Uploads } from "../protocol.ts";

export type Query = Record<string, string | number | string[] | null | undefined>;

export const UNREACHABLE = "The studio does not answer. Start it again, and this page will carry on.";

export async function call(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (!response.ok) throw new Error((await response.json()).fault);
  return response;
}

export async function ask<Name extends keyof Answers>(name: Name, query: Query): Promise<Answers[Name]> {
  const pairs = Object.entries(query).flatMap(([key, values]) => [values ?? []].flat().map((one) => [key, `${one}`]));
  return (await call(`/api/${name}?${new URLSearchParams(pairs)}`)).json();
}

export async function post<Name extends keyof Changes>(name: Name, body: Changes[Name]): Promise<Saved> {
  const headers = { "Content-Type": "application/json" };
  // `keepalive` lets a last note arrive though its tab is closing.
  return (await call(`/api/${name}`, { method: "POST", headers, body: JSON.stringify(body), keepalive: true })).json();
}

export async function upload<Name extends keyof Uploads>(
  name: Name,
  query: Record<string, string>,
  body: Blob,
): Promise<Uploads[Name]> {
  return (await call(`/api/${name}?${new URLSearchParams(query)}`, { method: "POST", body })).json();
}
