// The site's views, between its header and its foot.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { fullNameAll, nameAll } from "../../../common/script/identity.ts";
import { adjust, useAddress } from "../../../common/web/page/address.ts";
import { Header, useView } from "../../../common/web/page/frame.tsx";
import { ListView } from "../../../common/web/page/large-view.tsx";
import { About, about, Licence, MintLink } from "./about.tsx";
import { ExploreView } from "./explore/view.tsx";
import { findOpened } from "./find.ts";
import { Front } from "./front.tsx";
import { catalogue, isOfSeveralWorks } from "./tokens.ts";
import { TraitsView } from "./traits.tsx";
import { TokensView } from "./wall.tsx";

const { title, sources, explore } = catalogue;
const TABS = ["Tokens", "Traits", ...(explore ? ["Explore"] : [])];
/** Rarity is another name of Traits. */
const VIEWS = ["Front", ...TABS, "Rarity", ...(explore ? ["Favourites"] : []), ...(about ? ["About"] : [])];
const TAB_OF: Record<string, string> = { Rarity: "Traits", Favourites: "Explore" };
/** An address with one of these and no view asks for the list. */
const OF_THE_LIST = ["where", "order", "size"];

/** It does not say an artwork's title a second time. */
const scripts = !isOfSeveralWorks && sources[0].artwork === title ? nameAll(sources) : fullNameAll(sources);
const isDraft = sources.some(({ draft }) => draft);

export function Site(): JSX.Element {
  const address = useAddress();
  const named = useView(VIEWS);
  // The list is also the place that says why a token is not here.
  const asksForList = OF_THE_LIST.some((part) => address.has(part)) || typeof findOpened(address) === "string";
  const view = named === "Front" && asksForList ? "Tokens" : named;
  useLayoutEffect(() => void (view !== named && adjust({ view: "tokens" })), [view, named]);
  const tab = TAB_OF[view] ?? view;
  const home = (
    <a href="#view=front" dir="auto">
      {title}
    </a>
  );
  return (
    <ListView.Provider value={tab === "Explore" ? "explore" : "tokens"}>
      <Header title={view !== "Front" && home} views={TABS} view={tab} hrefOf={(name) => `#view=${name}`}>
        {isDraft && <span class="scripts clipped draft alarm">{scripts}</span>}
        {view !== "Front" && <MintLink />}
      </Header>
      {view === "Front" && <Front />}
      {view === "Tokens" && <TokensView />}
      {tab === "Traits" && <TraitsView />}
      {tab === "Explore" && <ExploreView showsFavourites={view === "Favourites"} />}
      {view === "About" && about && <About {...about} />}
      {tab !== "Explore" && (
        <footer class="foot quiet">
          <p>
            {about?.artist && !isOfSeveralWorks && <bdi class="artist">{about.artist} · </bdi>}
            <span class="scripts">{scripts}</span>
          </p>
          {about && !isOfSeveralWorks && view !== "About" && <Licence {...about} />}
        </footer>
      )}
    </ListView.Provider>
  );
}
