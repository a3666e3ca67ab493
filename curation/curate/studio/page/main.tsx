import "../../../common/web/styles/index.css";
import "./rarity/charts.css";
import "./studio.css";
import "./artwork/artwork.css";
import "../../../common/web/styles/design.css";
import "./design/design.css";
import "./palettes/palettes.css";
import "./rarity/rarity.css";
import "./release/release.css";
import "./shares.css";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { go, NO_TOKEN, startPage } from "../../../common/web/page/address.ts";
import { PlainButton } from "../../../common/web/page/buttons.tsx";
import { inFormat } from "../../../common/web/page/format.ts";
import { Header, useView } from "../../../common/web/page/frame.tsx";
import { useKeys } from "../../../common/web/page/keys.ts";
import { ArtworkView } from "./artwork/view.tsx";
import { Help } from "./help.tsx";
import { useJobNews } from "./job-progress.tsx";
import { Notices } from "./notices.tsx";
import { PalettesView } from "./palettes/view.tsx";
import { useExportedShares } from "./rarity/steering.ts";
import { RarityView } from "./rarity/view.tsx";
import { ReleaseView } from "./release/view.tsx";
import { historyKeys, SessionContext, useNewSession, useSession } from "./session.ts";
import { useChangedStars } from "./tokens/changed-stars.ts";
import { useNoteKeeper } from "./tokens/notes.ts";
import { useOpenedToken } from "./tokens/opened.ts";
import { ChangedStars } from "./tokens/stars.ts";
import { TokensView } from "./tokens/view.tsx";

const VIEWS = ["Tokens", "Palettes", "Rarity", "Release"];

function Views(): JSX.Element {
  const session = useSession();
  const changedStars = useChangedStars();
  const [helping, setHelping] = useState(false);
  const { artwork, building, exporting, present, releaseFault } = session.state;
  const views = artwork ? [...VIEWS, "Artwork"] : VIEWS;
  const view = useView(views);
  useKeys({
    ...Object.fromEntries(
      views.map((name, index) => [index + 1, (): void => go({ ...NO_TOKEN, view: name.toLowerCase() })]),
    ),
    "?": () => setHelping(true),
    ...historyKeys(session.reverse),
  });
  useNoteKeeper(session);
  useJobNews();
  useExportedShares();
  useLayoutEffect(() => {
    document.title = `${present.workTitle} studio`;
  }, [present.workTitle]);

  // The large view covers the page, so it shows the notices itself.
  const covered = useOpenedToken() && view !== "Rarity";
  const title = (
    <>
      {present.workTitle} <i class="quiet">studio</i>
    </>
  );
  return (
    <ChangedStars.Provider value={changedStars}>
      <Header {...{ title, views, view }}>
        <span
          role="status"
          title={present.sha256 && `SHA-256 ${present.sha256}`}
          class={present.isDraft ? "draft alarm" : undefined}
        >
          {exporting
            ? "Exporting…"
            : building
              ? "Building…"
              : present.title + (present.sha256 || releaseFault ? "" : ", building…")}
        </span>
        <PlainButton onClick={() => setHelping(true)}>Keys</PlainButton>
      </Header>
      <div style={inFormat(present.aspect)}>
        {view === "Tokens" && <TokensView />}
        {view === "Palettes" && <PalettesView />}
        {view === "Rarity" && <RarityView />}
        {view === "Release" && <ReleaseView />}
        {view === "Artwork" && artwork && <ArtworkView {...artwork} />}
      </div>
      {!covered && <Notices />}
      {helping && <Help onClose={() => setHelping(false)} />}
    </ChangedStars.Provider>
  );
}

function Studio(): JSX.Element | undefined {
  const session = useNewSession();
  return (
    session && (
      <SessionContext.Provider value={session}>
        <Views />
      </SessionContext.Provider>
    )
  );
}

/** A click within `data-once` puts something else under the pointer, which the rest of a double click must not hit. */
function ignoreRepeat(event: MouseEvent): void {
  if (event.detail > 1 && (event.target as Element).closest("[data-once]")) event.stopPropagation();
}

addEventListener("click", ignoreRepeat, { capture: true });
startPage(Studio);
