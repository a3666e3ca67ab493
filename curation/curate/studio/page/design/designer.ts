import type { Designer } from "../../../../common/web/page/design/designer.ts";
import type { BuildInfo } from "../../protocol.ts";
import { ask, queryOf } from "../client.ts";
import { hasSourceMoved } from "../picture.tsx";
import { useServer, useSession } from "../session.ts";

/** Nothing for a build that is not here, or that takes no choices. */
export function useDesigner(build?: BuildInfo): Designer | undefined {
  const { state, painters, tell } = useSession();
  const server = useServer();
  if (!build?.values) return undefined;
  return {
    ...server,
    script: build,
    aspect: build.aspect,
    painter: painters.get(build.id),
    isOutdated: hasSourceMoved(state, build.id),
    describe: (token) => ask("design", queryOf(token, build.id)),
    listVariants: (token, trait) => ask("variants", { ...queryOf(token, build.id), trait }),
    tell: (text) => tell({ text }),
  };
}
