// The parts of the site that are loaded only when they are wanted.
import { Painter } from "../../../common/web/paint/painter.ts";
import { KIT_PATH, type Kit, type SiteData, STAMPS_PATH } from "../catalogue.ts";
import { catalogue, type Token } from "./tokens.ts";

const siteData = globalThis as unknown as SiteData;
/** By their script's place in the kit. */
const painters: Painter[] = [];

function loadData<Name extends keyof SiteData>(path: string, name: Name): Promise<SiteData[Name]> {
  const script = Object.assign(document.createElement("script"), { src: path, charset: "utf-8" });
  return new Promise<SiteData[Name]>((resolve, reject) => {
    script.onload = (): void => resolve(siteData[name]);
    script.onerror = (): void => reject(new Error(`${path} did not load`));
    document.head.append(script);
  }).finally(() => script.remove());
}

export const loadKit = async (): Promise<Kit> => siteData.shoalKit ?? loadData(KIT_PATH, "shoalKit");

export async function scriptOf({ source }: Token): Promise<string> {
  return (await loadKit()).scripts[source];
}

export async function painterOf({ source }: Pick<Token, "source">): Promise<Painter> {
  const { scripts, worker } = await loadKit();
  painters[source] ??= new Painter(scripts[source], worker);
  return painters[source];
}

export async function stampOf({ name }: Token, isPlain: boolean): Promise<Uint8Array<ArrayBuffer>> {
  const stamps = siteData.shoalStamps ?? (await loadData(STAMPS_PATH, "shoalStamps"));
  return Uint8Array.from(atob(stamps[name]) + (isPlain ? atob(catalogue.plainStamp) : ""), (byte) =>
    byte.charCodeAt(0),
  );
}
