// artwork.json as a page. Each edit is saved in the file, and the samples follow the build that comes of it.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ARTWORK_FILE } from "../../../../../build/artwork/artwork.ts";
import { go, useAddress } from "../../../../common/web/page/address.ts";
import { KeyButton } from "../../../../common/web/page/buttons.tsx";
import { newSeed } from "../../../../common/web/page/series.ts";
import type { ArtworkState } from "../../protocol.ts";
import { FamilyForm } from "../design/make-family.tsx";
import { useAnswer, useSession } from "../session.ts";
import { useOpenedToken } from "../tokens/opened.ts";
import { TokenView } from "../tokens/token-view.tsx";
import { About, Credits } from "./about.tsx";
import { FamilyCard, inFamily, Samples } from "./family.tsx";
import { Odds, sumOf } from "./odds.tsx";

const SAMPLES = 4;

export function ArtworkView({ file, read, mistake }: ArtworkState): JSX.Element {
  const { state } = useSession();
  // Every family is shown on the same hashes, so that what differs is its settings.
  const dealt = useAnswer("tokens", { seed: useAddress().get("on") ?? "artwork", mintable: "on" });
  const tokens = (dealt?.hashes ?? [])
    .slice(0, SAMPLES)
    .map((hash, place) => ({ hash, hashSeed: dealt?.hashSeeds[place] }));
  const [inHand, setInHand] = useState<number>();
  const large = useOpenedToken();
  const advice = `${ARTWORK_FILE} has a mistake. Fix it in your editor, and this page will carry on.`;
  if (!read) {
    return (
      <main class="page">
        <p class="empty">{advice}</p>
      </main>
    );
  }

  const { set, families } = read.settings;
  const total = sumOf(families.map(({ weight }) => weight));
  return (
    <main class="page">
      <div class="tools row artwork-tools">
        <p class={mistake ? "alarm" : "quiet"} title={file}>
          {mistake ? advice : `Each change is saved in ${ARTWORK_FILE}, which you can also open in an editor.`}
          {!mistake && state.mixShares.length > 0 && " Your mix works on top of these odds."}
        </p>
        <KeyButton shortcut="N" onClick={() => go({ on: newSeed() })}>
          Other samples
        </KeyButton>
      </div>
      <fieldset class="artwork" disabled={mistake !== undefined}>
        <About {...read} />
        <div class="families">
          <section class="family every">
            <header>
              <h2>Every token</h2>
              <p class="quiet">
                A trait that is not set has Shoal’s own odds.
                {families.length > 0 && " A family’s own traits overrule these."}
              </p>
            </header>
            <Odds set={set} values={read.values} />
            {families.length === 0 && <Samples tokens={tokens} />}
          </section>
          {families.map((family, place) => (
            // By its place, so that a family keeps the focus through a change of name.
            <FamilyCard
              key={place}
              {...{ family, total, tokens }}
              values={read.values}
              isInHand={place === inHand}
              onTouch={() => setInHand(place)}
            />
          ))}
          <section class="new-family">
            <FamilyForm label="Add a family" />
            {families.length === 0 && (
              <p class="quiet">
                A family is a kind of token, with traits and a share of its own. You can also design a token, and make
                one from that.
              </p>
            )}
          </section>
        </div>
        <Credits {...read} />
      </fieldset>
      {large && <TokenView token={large} among={inFamily(tokens, large.set?.Family)} />}
    </main>
  );
}
