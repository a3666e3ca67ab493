import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Family } from "../../../../../build/artwork/artwork.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { adjust, linkTo, tokenParts, useAddress } from "../../../../common/web/page/address.ts";
import { PlainButton } from "../../../../common/web/page/buttons.tsx";
import { percent } from "../../../../common/web/page/figures.ts";
import { useInView } from "../../../../common/web/page/in-view.ts";
import { paintWidth } from "../../../../common/web/page/picture.tsx";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { Picture, useUnmet } from "../picture.tsx";
import { useSession } from "../session.ts";
import { useEdit } from "./editing.ts";
import { Field, NumberField } from "./field.tsx";
import { Odds } from "./odds.tsx";

/** Samples of a wider format stand two by two, where four would be small. */
const WIDE = 1.2;
/** A row of samples takes about half the window, and about this many CSS pixels of a small one. */
const ROW_WIDTH = 700;

export const inFamily = (tokens: Token[], family?: string): Token[] =>
  tokens.map((token) => (family === undefined ? token : { ...token, set: { Family: family } }));

function Sample({
  token,
  label,
  ...job
}: {
  token: Token;
  label: string;
  width: number;
  urgency: number;
}): JSX.Element {
  const { values } = useSession().state.present;
  const { hash, set } = token;
  // Until a new family has been built, no script can paint it.
  const build = !set || values?.Family?.includes(set.Family) ? undefined : "";
  const unmet = useUnmet({ hash, set, build, ...job });
  return (
    <li>
      <a href={linkTo(tokenParts(token))} aria-label={label}>
        <Picture {...{ hash, set, build }} {...job} />
      </a>
      {unmet.length > 0 && <span class="alarm">{unmet.join(", ")} not shown</span>}
    </li>
  );
}

interface SamplesProps {
  tokens: Token[];
  /** Without one, they are samples of the whole artwork. */
  family?: string;
  /** These are painted first. */
  isInHand?: boolean;
}

export function Samples({ tokens, family, isInHand }: SamplesProps): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const isInView = useInView(list);
  const urgency = !isInView ? Urgency.next : isInHand ? Urgency.large : Urgency.inView;
  const isWide = useSession().state.present.aspect > WIDE;
  const width = paintWidth(Math.min(innerWidth, Math.max(ROW_WIDTH, innerWidth / 2)) / (isWide ? 2 : 4), 0);
  return (
    <ul class={isWide ? "family-samples fours wide" : "family-samples fours"} ref={list}>
      {inFamily(tokens, family).map((token, place) => (
        <Sample
          key={token.hash}
          label={`Sample ${place + 1} of ${family ?? "the artwork"}`}
          {...{ token, width, urgency }}
        />
      ))}
    </ul>
  );
}

interface FamilyProps extends Omit<SamplesProps, "family"> {
  family: Family;
  /** The sum of all the families' weights. */
  total: number;
  values: Record<string, string[]>;
  onTouch(): void;
}

export function FamilyCard({ family, total, values, onTouch, ...samples }: FamilyProps): JSX.Element {
  const { name, weight, set } = family;
  const { change, tell } = useSession();
  const save = useEdit();
  const card = useRef<HTMLElement>(null);
  // A family that has just been made is named in the address, and the artist is taken to it.
  const isNew = useAddress().get("family") === name;
  useEffect(() => {
    if (!isNew) return;
    card.current?.focus({ preventScroll: true });
    card.current?.scrollIntoView({ block: "nearest" });
    adjust({ family: undefined });
  }, [isNew]);

  const remove = (): void => {
    const insist = { label: "Remove it anyway", run: () => change("removeFamily", { family: name, anyway: true }) };
    change("removeFamily", { family: name }, (text) => tell({ text, fault: true, action: insist }));
  };
  return (
    <section
      class="family"
      ref={card}
      tabIndex={-1}
      aria-label={`The family ${name}`}
      data-family={name}
      onFocusIn={onTouch}
    >
      <header>
        <Field
          name="name"
          aria-label="The family’s name"
          isWhole
          value={name}
          save={(to) => save("renameFamily", { family: name, name: to })}
        />
        <span class="weight quiet" aria-hidden>
          Weight
        </span>
        <NumberField
          key={name}
          name="weight"
          aria-label={`The weight of ${name}`}
          value={weight}
          save={(to) => save("weighFamily", { family: name, weight: to })}
        />
        <strong class="share">{weight > 0 ? `${percent(weight / total)} of tokens` : "Never generated"}</strong>
        <PlainButton data-once aria-label={`Remove the family ${name}`} onClick={remove}>
          Remove
        </PlainButton>
      </header>
      <Odds family={name} set={set} values={values} />
      <Samples family={name} {...samples} />
    </section>
  );
}
