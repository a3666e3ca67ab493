// One token in each value of a trait, side by side.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Traits } from "../../../../../src/api.ts";
import { plainWord } from "../../../tokens/choices.ts";
import type { Variant } from "../../../tokens/variants.ts";
import type { PaintJob } from "../../paint/job.ts";
import { Urgency } from "../../paint/painter.ts";
import { useLatest } from "../asking.ts";
import { SignButton } from "../buttons.tsx";
import { inFormat } from "../format.ts";
import { useInView } from "../in-view.ts";
import { useKeys } from "../keys.ts";
import { NoPicture, Painted, paintWidth, unmetIn, useShown } from "../picture.tsx";
import type { Choosing } from "./choosing.ts";
import type { Designer } from "./designer.ts";

/** More values than this are shown smaller, and more than `LONG_LIST` get a box to find one in. */
const SHORT_LIST = 4;
const LONG_LIST = 20;
/** In CSS pixels. */
const SHOWN_WIDTH = { short: 190, other: 130 };
/** Of more changes than this, only the traits are named. */
const MOST_SPELLED = 2;

const listed = (words: string[]): string => new Intl.ListFormat("en-GB").format(words);

function describeChanges(changes: Traits): string | undefined {
  const pairs = Object.entries(changes);
  if (pairs.length > MOST_SPELLED) return `Changes ${listed(Object.keys(changes))}`;
  return pairs.map(([trait, value]) => `${trait} becomes ${value}`).join(", ") || undefined;
}

interface Ordered {
  designer: Designer;
  job: PaintJob;
}

function CardPicture({ designer: { painter, aspect, isOutdated }, job }: Ordered): JSX.Element {
  const shown = useShown(painter, job, Urgency.inView);
  const unmet = unmetIn(shown);
  return (
    <>
      <Painted {...{ ...shown, aspect, isOutdated }} />
      {unmet.length > 0 && <span class="alarm">Does not show its {listed(unmet)}</span>}
    </>
  );
}

interface CardProps extends Ordered {
  variant: Variant;
  isPresent: boolean;
  /** The one at which Tab, or an arrow from the trait, arrives. */
  isFirst: boolean;
  onTake(): void;
}

/** Its picture is ordered only while it is in view, and the order is withdrawn with it. */
function Card({ variant: { value, changes, clash }, isPresent, isFirst, onTake, ...ordered }: CardProps): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const isInView = useInView(button);
  const remark = describeChanges(changes);
  return (
    <button
      ref={button}
      type="button"
      class="variant bare"
      data-value={value}
      aria-current={isPresent}
      aria-disabled={clash !== undefined}
      tabIndex={isFirst ? 0 : -1}
      onClick={clash ? undefined : onTake}
    >
      <span class="name">{value}</span>
      {remark && <span class="quiet">{remark}</span>}
      {clash ? <NoPicture>{clash}</NoPicture> : isInView ? <CardPicture {...ordered} /> : <span class="picture" />}
    </button>
  );
}

/** Moves the focus among the pictures as they are laid out, and between them and the box above. */
function moveFocus(event: KeyboardEvent, tray: HTMLElement): void {
  const cards = [...tray.querySelectorAll<HTMLElement>(".variant")];
  const place = cards.indexOf(event.target as HTMLElement);
  const isTyping = event.target instanceof HTMLInputElement;
  const columns = cards.filter(({ offsetTop }) => offsetTop === cards[0].offsetTop).length;
  const moves: Record<string, number | undefined> = isTyping
    ? { ArrowDown: 1, Enter: 1 }
    : { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns };
  const by = moves[event.key];
  if (by === undefined || event.altKey || event.metaKey || event.ctrlKey) return;
  event.preventDefault();
  const beyond =
    event.key === "ArrowUp" ? tray.querySelector("input") : event.key === "ArrowDown" && cards[cards.length - 1];
  (cards[place + by] || beyond || undefined)?.focus();
}

interface VariantsProps {
  hash: string;
  designer: Designer;
  trait: string;
  present: string;
  choosing: Choosing;
  /** Counts the times that the keyboard has asked to come in. */
  entries: number;
  onHold(): void;
  onClose(): void;
}

export function Variants(props: VariantsProps): JSX.Element {
  const { hash, designer, trait, present, choosing, entries, onHold, onClose } = props;
  const unchosen = choosing.without(trait);
  const { answer, isFresh } = useLatest(designer, () => designer.listVariants(unchosen, trait), [unchosen, trait]);
  const all = (isFresh && answer) || [];
  const [sought, setSought] = useState("");
  const variants = all.filter(({ value }) => plainWord(value).includes(plainWord(sought)));
  const first = variants.find(({ value }) => value === present) ?? variants[0];
  const isShort = all.length <= SHORT_LIST;
  const width = paintWidth(isShort ? SHOWN_WIDTH.short : SHOWN_WIDTH.other, 0);

  const tray = useRef<HTMLDivElement>(null);
  const heading = useId();
  const firstCard = (): HTMLElement | null | undefined => tray.current?.querySelector('.variant[tabindex="0"]');
  useLayoutEffect(() => firstCard()?.scrollIntoView({ block: "nearest" }), [first?.value]);
  useLayoutEffect(() => void (entries > 0 && firstCard()?.focus()), [entries, isFresh]);
  useKeys({ "/": () => tray.current?.querySelector("input")?.focus() });

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset's legend cannot share its line with the tools
    <div
      ref={tray}
      class="variants"
      style={inFormat(designer.aspect)}
      role="group"
      aria-labelledby={heading}
      onKeyDown={(event) => moveFocus(event, event.currentTarget)}
    >
      <header>
        <h4 id={heading}>{trait}</h4>
        {all.length > LONG_LIST && (
          <input
            type="search"
            placeholder="Find by name"
            aria-label={`Find a value of ${trait}`}
            value={sought}
            onFocus={onHold}
            onInput={(event) => setSought(event.currentTarget.value)}
          />
        )}
        <SignButton
          sign="×"
          class="bare"
          aria-keyshortcuts="Escape"
          title={`Close the pictures of ${trait}`}
          onClick={onClose}
        />
      </header>
      <div class={isShort ? "cards scrolls few" : "cards scrolls"}>
        {variants.map((variant) => (
          <Card
            key={variant.value}
            variant={variant}
            designer={designer}
            job={{ hash, set: variant.set, width }}
            isPresent={variant.value === present}
            isFirst={variant === first}
            onTake={() => choosing.take(variant.set)}
          />
        ))}
        {all.length > 0 && variants.length === 0 && <p class="quiet">None has that name.</p>}
      </div>
    </div>
  );
}
