// The device, and the results as text to copy.
import { nameOfDriver } from "../../../../common/browser/driver.ts";
import { nameOf } from "../../../../common/script/identity.ts";
import type { Kit } from "../kit.ts";
import type { Result } from "./trials.ts";

function findDriver(): string {
  try {
    const gl = document.createElement("canvas").getContext("webgl2");
    if (!gl) return "no WebGL 2";
    const name = nameOfDriver(gl);
    gl.getExtension("WEBGL_lose_context")?.loseContext();
    return name ?? "it gives no name";
  } catch {
    return "it gives no name";
  }
}

export function describeDevice(kit: Kit): Record<string, string> {
  return {
    Driver: findDriver(),
    Browser: navigator.userAgent,
    Screen: `${screen.width} x ${screen.height} at a pixel ratio of ${devicePixelRatio}`,
    Script: `${nameOf(kit)}, SHA-256 ${kit.sha256}`,
    ...(!kit.zoomed && {
      "Not tried": "The zoom, the swim and the replay, since this script's viewer has no controls.",
    }),
  };
}

export const detailOf = ({ fault, figures }: Result): string => [fault, figures].filter(Boolean).join("; ");

export function reportOf(headline: string, device: Record<string, string>, results: Result[]): string {
  const line = (result: Result): string =>
    `${result.fault ? "FAILED" : "ok    "}  ${result.group}, ${result.name}: ${detailOf(result)}`;
  return [headline, ...Object.entries(device).map((fact) => fact.join(": ")), "", ...results.map(line)].join("\n");
}
