// The studio's server. All that it serves is in memory, but for the previews, which only a script and a token can name.
import { readLink } from "../../../../build/names.mjs";
import { messageOf } from "../../../common/core/errors.ts";
import { warn } from "../../../common/core/progress.ts";
import { workTitleOf } from "../../../common/script/abilities.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { freshSeed, seededHash } from "../../../common/tokens/series.ts";
import { traitsOf } from "../../../common/tokens/variants.ts";
import { bundle, bundleWorker } from "../../../common/web/bundle.ts";
import { splitCondition } from "../../../common/web/facets.ts";
import { appPage, tokenPage } from "../../../common/web/html.ts";
import {
  begin,
  fileRoute,
  jsonRoute,
  Refusal,
  type Route,
  readBody,
  readJson,
  serve,
} from "../../../common/web/server.ts";
import { MOST_UPLOAD_BYTES, meantBy, type Outcome, type Saved, type Uploads } from "../protocol.ts";
import { answerers } from "./answers.ts";
import { changers } from "./changes.ts";
import { choicesIn, tokenIn } from "./designs.ts";
import { loadList } from "./list.ts";
import { Workshop, type WorkshopOptions } from "./workshop.ts";

/** The same port every day, so that bookmarks last. */
const USUAL_PORT = 7462;
/** The page loads nothing from elsewhere, and no other site may frame it to borrow the artist's clicks. */
const POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; " +
  "img-src 'self' blob: data:; worker-src blob:; frame-ancestors 'none'";

interface Studio {
  url: string;
  close(): Promise<void>;
}

async function fileRoutes(workshop: Workshop): Promise<[string, Route][]> {
  const [page, worker] = await Promise.all([bundle(new URL("../page/main.tsx", import.meta.url)), bundleWorker()]);
  const script = (query: URLSearchParams): string =>
    workshop.builds[query.has("whole") ? "designer" : "script"](query.get("build")).code;
  const live = (query: URLSearchParams): string => {
    const name = readLink(`?${query}`).name ?? query.get("edition");
    const sealed = name !== null && !query.has("draft") && workshop.builds.sealed(meantBy(name, workshop.script));
    const build = sealed ? sealed.id : query.get("build");
    const { script: built, isQuick } = workshop.builds.find(build);
    const script = workshop.builds.makerOf(built, query.getAll("set").map(splitCondition));
    const isWhole = script !== built;
    // The page's saved picture names it.
    if (isWhole) workshop.keep(script);
    const search = `${new URLSearchParams({ ...(build && { build }), ...(isWhole && { whole: "" }) })}`;
    const src = `/shoal.min.js${search && `?${search}`}`;
    const hash = normaliseHash(query.get("hash") ?? seededHash(freshSeed(), 0));
    const token = { hash, set: choicesIn(script, query.getAll("set")) };
    traitsOf(script.shoal, token);
    return tokenPage(
      token,
      { title: workTitleOf(script.shoal), src },
      isQuick && !isWhole ? "being built" : script.draft,
    );
  };
  return [
    [
      "GET /",
      fileRoute("html", () => appPage(`${workTitleOf(workshop.script.shoal)} studio`, "/studio.css", ["/studio.js"])),
    ],
    ["GET /studio.js", fileRoute("js", () => page.js)],
    ["GET /studio.css", fileRoute("css", () => page.css)],
    ["GET /worker.js", fileRoute("js", () => worker)],
    ["GET /shoal.min.js", fileRoute("js", script)],
    ["GET /token", fileRoute("html", live)],
  ];
}

function apiRoutes(workshop: Workshop): [string, Route][] {
  const { builds, previews } = workshop;
  const withState = async (outcome: Outcome): Promise<Saved> => ({ ...outcome, state: await workshop.state() });
  const events: Route = (_query, _request, response) => {
    const send = (): void => {
      workshop.state().then(
        (state) => response.write(`data: ${JSON.stringify(state)}\n\n`),
        (error) => warn(messageOf(error)),
      );
    };
    begin(response, "events").write("retry: 1000\n\n");
    workshop.on("change", send);
    response.on("close", () => workshop.off("change", send));
    send();
  };
  const preview: Route = async (query, _request, response) => {
    const encoding = query.has("small") ? "jpeg" : "webp";
    const script = builds.script(query.get("build"));
    const picture = await previews.picture(script, tokenIn(builds.designer(query.get("build")), query), encoding);
    if (!picture) throw new Refusal(404, "That token has no preview yet.");
    begin(response, encoding).end(picture);
  };
  const addPreview = jsonRoute(async (query, request): Promise<Uploads["preview"]> => {
    const png = await readBody(request, MOST_UPLOAD_BYTES);
    const script = builds.script(query.get("build"));
    const token = tokenIn(builds.designer(query.get("build")), query);
    if (!(await previews.find(script, token))) await previews.add(script, token, png);
    return {};
  });
  const addList = jsonRoute(async (query, request): Promise<Uploads["list"]> => {
    const bytes = await readBody(request, MOST_UPLOAD_BYTES);
    return withState(await loadList(workshop, bytes, query.get("name") ?? "the list"));
  });
  return [
    ["GET /preview", preview],
    ["GET /api/events", events],
    ["POST /api/preview", addPreview],
    ["POST /api/list", addList],
    ...Object.entries(answerers(workshop)).map(([name, answer]): [string, Route] => [
      `GET /api/${name}`,
      jsonRoute(answer),
    ]),
    ...Object.entries(changers(workshop)).map(([name, change]): [string, Route] => [
      `POST /api/${name}`,
      jsonRoute(async (_query, request) => withState((await change((await readJson(request)) as never)) ?? {})),
    ]),
  ];
}

export async function startStudio(options: WorkshopOptions & { port?: number }): Promise<Studio> {
  const workshop = await Workshop.open(options);
  workshop.setMaxListeners(0);
  try {
    const routes = [...(await fileRoutes(workshop)), ...apiRoutes(workshop)];
    const server = await serve({ name: "the studio", policy: POLICY, routes, usualPort: USUAL_PORT }, options.port);
    return {
      url: server.url,
      close(): Promise<void> {
        server.close();
        return workshop.close();
      },
    };
  } catch (error) {
    await workshop.close();
    throw error;
  }
}
