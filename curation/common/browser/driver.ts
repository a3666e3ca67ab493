// The driver behind a browser's WebGL: the software one that every Chromium brings, or the machine's own.
// Pure, so a page can use it too.

export interface Driver {
  /** What WebGL calls the machine's own driver. Software WebGL has no name here. */
  name?: string;
  /** Those that make a browser take it. */
  flags: string[];
}

/** As the hosts capture with, and the same pixels on every machine. */
export const SOFTWARE: Driver = { flags: ["--use-gl=angle", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"] };

/** Trouble that another driver may not have. */
export class DriverError extends Error {}

/** The browser's driver is not the one that was asked for. */
export class DriverChanged extends DriverError {}

/** It also runs in a page by its text, so it may use nothing but its argument. */
export function nameOfDriver(gl: WebGLRenderingContext | WebGL2RenderingContext | null): string | undefined {
  const names = gl?.getExtension("WEBGL_debug_renderer_info");
  return gl?.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER) ?? undefined;
}
