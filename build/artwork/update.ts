// An artwork's script is made from Shoal's source too, so an update of Shoal may change its draft. That is always said.
import { bundleOf, describeName, type Sealed } from "../names.mjs";
import type { Origin } from "../record.ts";
import { identifyCode } from "../register.ts";

interface Build {
  origin: Partial<Origin>;
  code: string;
}

export function describeUpdate(before: Build, after: Build, register: Sealed[]): string | undefined {
  const isUpdated = before.origin.source !== undefined && before.origin.source !== after.origin.source;
  if (!isUpdated || !before.code || before.code === after.code) return undefined;
  const [former, present] = [before, after].map(({ code }) => identifyCode(code, register));
  const [was, is] = [former, present].map((script) => describeName(bundleOf(script)));
  const cause =
    before.origin.artwork === after.origin.artwork
      ? "An update of Shoal has changed the script"
      : "Shoal has been updated since the last build, and that may have changed the script as well as your edits";
  const advice = former.draft
    ? "See whether a star's picture has changed with: shoal edition stars"
    : `The sealed edition is as it was. To go on with it, add --bundle edition-${former.edition} to a command.`;
  return `${cause}. The build was ${was}, and is now ${is}. ${advice}`;
}
