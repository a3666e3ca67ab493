import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { InputError } from "../core/errors.ts";
import { unpackBrowser } from "./packaged.ts";

export interface FoundBrowser {
  path: string;
  /** Whether it is Chromium's headless shell, which takes another flag than a whole browser. */
  shell: boolean;
  /** The packaged Chromium has software WebGL alone. */
  isPackaged?: boolean;
  /** What to add to its environment. */
  env?: Record<string, string>;
}

const COMMANDS = [
  "google-chrome-stable",
  "google-chrome",
  "chromium",
  "chromium-browser",
  "microsoft-edge-stable",
  "microsoft-edge",
];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

/** `PUPPETEER_EXECUTABLE_PATH`, else an installed Chrome, Chromium or Edge, else the packaged Chromium. */
export async function findBrowser(env: NodeJS.ProcessEnv = process.env): Promise<FoundBrowser> {
  const named = env.PUPPETEER_EXECUTABLE_PATH;
  if (named && !isProgram(named)) {
    throw new InputError(`PUPPETEER_EXECUTABLE_PATH is ${named}, which is not a program. Correct it or unset it.`);
  }
  const path = named || usualPlaces(process.platform, env).find(isProgram);
  if (path) return { path, shell: /headless.shell/.test(path) };
  const packaged = await unpackBrowser(env);
  if (packaged) return { ...packaged, shell: true, isPackaged: true };
  throw new Error("No browser found. Install Chrome, Chromium or Edge, or set PUPPETEER_EXECUTABLE_PATH to one.");
}

export function usualPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  if (platform === "win32") {
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
    return WINDOWS_APPS.flatMap((app) => roots.flatMap((root) => (root ? [join(root, app)] : [])));
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  if (platform !== "darwin") return onPath;
  const roots = ["/Applications", join(homedir(), "Applications")];
  return [...MAC_APPS.flatMap((app) => roots.map((root) => `${root}/${app}.app/Contents/MacOS/${app}`)), ...onPath];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
