// The settings that stand by themselves: the artwork's words, its format, and what its script carries.
import type { JSX } from "preact";
import { Button } from "../../../../common/web/page/buttons.tsx";
import { inFormat } from "../../../../common/web/page/format.ts";
import type { ArtworkState } from "../../protocol.ts";
import { useUnsaved } from "../session.ts";
import { useEdit, useRefusable } from "./editing.ts";
import { Field, NumberField, Refusal } from "./field.tsx";

type Read = NonNullable<ArtworkState["read"]>;

const FORMATS: [width: number, height: number][] = [
  [9, 16],
  [2, 3],
  [4, 5],
  [1, 1],
  [3, 2],
  [16, 9],
];
const WORDS = { title: "Title", artist: "Artist", statement: "Statement", licence: "Licence", link: "Link" } as const;
/** Enough to end the noise of 0.07 × 100. */
const DIGITS = 12;

const tidy = (value: number): number => Number(value.toPrecision(DIGITS));

function Format({ settings, format }: Read): JSX.Element {
  const save = useEdit();
  const { edit, refusal } = useRefusable();
  return (
    <fieldset class="formats">
      <legend class="label">Format, width to height</legend>
      {FORMATS.map(([width, height]) => (
        <Button
          key={`${width}:${height}`}
          pressed={width / height === settings.aspect}
          onClick={() => edit("setting", { name: "aspect", value: `${width}:${height}` })}
        >
          <i style={inFormat(width / height)} />
          {width}:{height}
        </Button>
      ))}
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the field is one */}
      <label class="beside">
        <span class="quiet">Or any from 9:16 to 16:9</span>
        <Field name="aspect" isWhole value={format} save={(value) => save("setting", { name: "aspect", value })} />
      </label>
      <Refusal reason={refusal} />
    </fieldset>
  );
}

function Words({ name, settings }: { name: keyof typeof WORDS } & Pick<Read, "settings">): JSX.Element {
  const save = useEdit();
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the field is one
    <label>
      <span class="label">{WORDS[name]}</span>
      <Field
        name={name}
        kind={name === "statement" ? "lines" : "text"}
        placeholder={name === "link" ? "https://" : undefined}
        value={settings[name]}
        save={(value) => save("setting", { name, value })}
      />
    </label>
  );
}

/** These change no picture, so on a phone they come after the families. */
export const Credits = ({ settings }: Read): JSX.Element => (
  <section class="about credits stack" aria-label="The artist’s words">
    {(["artist", "statement", "licence", "link"] as const).map((name) => (
      <Words key={name} name={name} settings={settings} />
    ))}
  </section>
);

export function About(read: Read): JSX.Element {
  const { settings } = read;
  const save = useEdit();
  const { edit, refusal } = useRefusable();
  const [controls, showUntil] = useUnsaved<boolean>();
  const saveWild = async (percent: number): Promise<string | undefined> =>
    percent >= 0 && percent <= 100
      ? save("setting", { name: "wild", value: tidy(percent / 100) })
      : "A share is from 0 to 100%.";
  const toggleControls = ({ currentTarget: { checked } }: JSX.TargetedEvent<HTMLInputElement>): void =>
    showUntil(checked, edit("setting", { name: "controls", value: checked }));
  return (
    <section class="about stack" aria-label="The artwork">
      <Words name="title" settings={settings} />
      <Format {...read} />
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the field is one */}
      <label class="beside">
        <span>
          Wild palettes, in % <small class="quiet">Generated from the hash, unjudged</small>
        </span>
        <NumberField name="wild" value={tidy(settings.wild * 100)} save={saveWild} />
      </label>
      <label class="beside">
        <span>
          The viewer’s controls <small class="quiet">Panel, keys, zoom, saving and motion</small>
        </span>
        <input type="checkbox" name="controls" checked={controls ?? settings.controls} onChange={toggleControls} />
      </label>
      <Refusal reason={refusal} />
    </section>
  );
}
