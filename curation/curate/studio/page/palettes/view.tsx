import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Palette } from "../../../../../src/api.ts";
import { isOwn, LONGEST_NOTE } from "../../../../common/collection/format.ts";
import { adjust, go, linkTo, useAddress } from "../../../../common/web/page/address.ts";
import { Button, FoldButton, KeyButton } from "../../../../common/web/page/buttons.tsx";
import { Choice } from "../../../../common/web/page/controls.tsx";
import { Extra } from "../../../../common/web/page/frame.tsx";
import { useKeys } from "../../../../common/web/page/keys.ts";
import { paintWidth } from "../../../../common/web/page/picture.tsx";
import { newSeed } from "../../../../common/web/page/series.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { tryPasted } from "../../../palettes/colours/pasted.ts";
import { distanceFromWanted, toLab, toTones } from "../../../palettes/distance.ts";
import { TOO_CLOSE } from "../../../palettes/nearest.ts";
import { Picture, Preload } from "../picture.tsx";
import { useAnswer, useSession } from "../session.ts";
import { Squint } from "../squint.tsx";
import { PaletteCard, Swatches } from "../swatches.tsx";
import { useOpenedToken } from "../tokens/opened.ts";
import { TokenView } from "../tokens/token-view.tsx";
import { KeptSet } from "./kept-set.tsx";
import { OwnEditor } from "./own-editor.tsx";
import { type Decision, nearestTo, type Queue, useQueue } from "./queue.ts";
import { VISIONS, VisionFilter } from "./vision.tsx";

/** How many candidates are painted before their turn. */
const READY = 4;
const TONES = { "": "Light and dark", light: "Light", dark: "Dark" };

/** A token on trial is about this share of the window's height. */
const TOKEN_HEIGHT = 0.375;

function useTokenWidth(): number {
  const { aspect } = useSession().state.present;
  return paintWidth(Math.min(innerWidth / 2, innerHeight * TOKEN_HEIGHT * Math.min(1, aspect)));
}

interface TrialProps {
  class: string;
  label: string;
  palette: Palette;
  hashes: string[];
  urgency: number;
  children?: ComponentChildren;
}

/** A palette on real tokens. */
function Trial({ class: name, label, palette, hashes, urgency, children }: TrialProps): JSX.Element {
  const { seed, colors } = palette;
  const width = useTokenWidth();
  return (
    <section class={`trial ${name}`} data-seed={seed}>
      <header>
        <p class="label">{label}</p>
        <h2>
          {palette.name} <span class="hash quiet">{seed}</span>
        </h2>
        <PaletteCard colors={colors} />
      </header>
      <div class="trial-tokens">
        {hashes.map((hash) => (
          <a key={hash} aria-label="Open this token" href={linkTo({ token: hash, palette: `${seed}` })}>
            <Picture hash={hash} palette={palette} width={width} urgency={urgency} />
          </a>
        ))}
      </div>
      <div class="trial-notes">{children}</div>
    </section>
  );
}

function Verdicts({ queue, palette }: { queue: Queue; palette: Palette }): JSX.Element {
  const earlier = useSession().state.kept.find(({ seed }) => seed === palette.seed);
  // Kept by seed, so that a note is still there after an undo or a failed save.
  const [notes, setNotes] = useState<Record<number, string>>({});
  const note = notes[palette.seed];
  const decide = (verdict: Decision) => (): void => queue.decide(verdict, note);
  return (
    <>
      <div class="verdicts stack" data-once>
        <KeyButton class="strong" shortcut="K" onClick={decide("kept")}>
          Keep
        </KeyButton>
        <KeyButton shortcut="D" onClick={decide("dropped")}>
          Drop
        </KeyButton>
        <KeyButton shortcut="S" onClick={decide("skipped")}>
          Skip
        </KeyButton>
      </div>
      <input
        name="note"
        aria-label="A note to go with the verdict"
        placeholder="A note with the verdict"
        autocomplete="off"
        maxLength={LONGEST_NOTE}
        value={note ?? earlier?.note ?? ""}
        onInput={(event) => setNotes({ ...notes, [palette.seed]: event.currentTarget.value })}
        onKeyDown={(event) => ["Enter", "Escape"].includes(event.key) && event.currentTarget.blur()}
      />
    </>
  );
}

function LikeBox({ like }: { like: string }): JSX.Element {
  return (
    <input
      key={like}
      type="search"
      name="like"
      aria-label="Start from colours or a Coolors address"
      placeholder="Like… colours or Coolors"
      autocomplete="off"
      defaultValue={like}
      onChange={({ currentTarget }) => go({ like: currentTarget.value.trim(), candidate: undefined })}
    />
  );
}

/** How near a palette is to the colours that were asked for, and what was amiss in reading those. */
function Likeness({ like, wanted, palette }: { like: string; wanted: string[]; palette: Palette }): JSX.Element {
  const distance = distanceFromWanted(wanted.map(toLab), toTones(palette.colors));
  const { notes } = tryPasted(like);
  return (
    <>
      <p class={distance > TOO_CLOSE ? "like-distance alarm" : "like-distance quiet"}>
        {distance.toFixed(3)} from what you asked.
        {distance > TOO_CLOSE && " That is another palette: for the exact inks, take “Your own colours”."}
      </p>
      {notes.length > 0 && <p class="alarm">{notes.join(" ")}</p>}
    </>
  );
}

export function PalettesView(): JSX.Element {
  const address = useAddress();
  const { state } = useSession();
  const queue = useQueue(address);
  const { current } = queue;
  const hashes = useAnswer("trial", { seed: address.get("on") ?? "palettes" }) ?? [];
  const vision = address.get("vision") ?? "";
  const visions = Object.keys(VISIONS);
  const large = useOpenedToken();
  const [editing, setEditing] = useState<Palette | "new">();
  useKeys({ c: () => adjust({ vision: visions[visions.indexOf(vision) + 1] }) }, !large);

  const width = useTokenWidth();
  const neighbourOf = (palette: Palette): Palette | undefined => {
    const nearest = nearestTo(palette, state);
    return state.kept.find(({ seed }) => seed === nearest?.seed);
  };
  const nearest = current && nearestTo(current, state);
  const neighbour = current && neighbourOf(current);
  const isKept = state.kept.some(({ seed }) => seed === current?.seed);
  const standing = isKept ? "Kept" : current && state.dropped.includes(current.seed) ? "Dropped" : "Candidate";
  const soon = queue.upcoming.slice(0, READY).flatMap((next) => [next, neighbourOf(next) ?? []].flat());
  const inSamePalette = large?.set?.Palette ? { Palette: large.set.Palette } : undefined;
  return (
    <main class="page palettes">
      <div class="tools row">
        <Extra>
          <Choice label="Which candidates" name="tone" options={TONES} />
          <Choice label="Colour-blindness preview" name="vision" options={VISIONS} />
          <Squint />
          <KeyButton shortcut="N" onClick={() => go({ on: newSeed() })}>
            New tokens
          </KeyButton>
          <LikeBox like={address.get("like") ?? ""} />
          {queue.like && <Swatches colors={queue.like} />}
          <KeyButton shortcut="O" onClick={() => setEditing("new")}>
            Your own colours
          </KeyButton>
        </Extra>
        <p class="last quiet" role="status">
          {state.history.undo && `${state.history.undo} · `}
          {state.kept.length} kept
        </p>
        <FoldButton class="more">More</FoldButton>
      </div>
      <VisionFilter vision={vision} />
      <div class="trials">
        {current ? (
          <Trial class="candidate" label={standing} palette={current} hashes={hashes} urgency={Urgency.large}>
            <Verdicts queue={queue} palette={current} />
            {queue.like && <Likeness like={address.get("like") ?? ""} wanted={queue.like} palette={current} />}
            {isOwn(current.seed) && <Button onClick={() => setEditing(current)}>Edit</Button>}
          </Trial>
        ) : (
          <p class="empty">{queue.ended ? "No candidate to show." : "Looking through the seeds…"}</p>
        )}
        {nearest && neighbour && (
          <Trial
            class="neighbour"
            label="Nearest that you keep"
            palette={neighbour}
            hashes={hashes}
            urgency={Urgency.inView}
          >
            <p class={nearest.distance < TOO_CLOSE ? "alarm" : "quiet"}>
              {nearest.distance.toFixed(3)} apart. Under {TOO_CLOSE} is too close.
            </p>
          </Trial>
        )}
      </div>
      {[...new Set(soon)].flatMap((palette) =>
        hashes.map((hash) => (
          <Preload key={`${palette.seed} ${hash}`} {...{ hash, palette, width }} urgency={Urgency.next} />
        )),
      )}
      <KeptSet />
      {editing && (
        <OwnEditor
          earlier={editing === "new" ? undefined : editing}
          colors={queue.like}
          hashes={hashes}
          onClose={() => setEditing(undefined)}
        />
      )}
      {large && <TokenView token={large} among={hashes.map((hash) => ({ hash, set: inSamePalette }))} />}
    </main>
  );
}
