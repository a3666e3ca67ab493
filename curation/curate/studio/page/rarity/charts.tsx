import type { JSX } from "preact";
import { type Rarity, type Share, valuesByShare } from "../../../../common/rarity/rarity.ts";
import { condition } from "../../../../common/web/facets.ts";
import { linkTo } from "../../../../common/web/page/address.ts";

/** A trait with more values than this gets the page's whole width. */
const LONG_CHART = 20;

interface ChartsProps {
  rarity: Rarity;
  /** The figure at a bar's end. */
  figure(share: Share): string;
  /** Which tokens a bar leads among. By default, all. */
  show?: string;
  /** Marks a value as one to worry about. */
  flag?: (share: Share) => boolean;
  handles?: Handles;
}

/** For bars that can be dragged, whose scale and order must hold still. */
interface Handles {
  order: Rarity;
  /** The share that fills a long chart's width. In any other it is 1. */
  longSpan: number;
  handle(trait: string, value: string, span: number): JSX.Element;
}

function Chart({ trait, rarity, figure, flag, show, handles }: ChartsProps & { trait: string }): JSX.Element {
  const values = valuesByShare(handles?.order ?? rarity, trait).map(({ value }) => ({
    value,
    ...(rarity.traits[trait]?.[value] ?? { count: 0, share: 0 }),
  }));
  const span = handles ? (values.length > LONG_CHART ? handles.longSpan : 1) : values[0].share;
  return (
    <section class="chart">
      <h2>{trait}</h2>
      <ul>
        {values.map(({ value, ...share }) => (
          <li key={value}>
            <a
              class={flag?.(share) ? "bar flagged" : "bar"}
              href={linkTo({ view: undefined, show, where: condition(trait, value) })}
              style={{ "--share": Math.min(1, share.share / span) }}
            >
              <span class="clipped" title={value}>
                {value}
              </span>
              <span class="track" />
              <span class="figure">{figure(share)}</span>
            </a>
            {handles?.handle(trait, value, span)}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** A bar chart for each trait, each bar leading to its tokens. */
export function RarityCharts(props: ChartsProps): JSX.Element {
  const charts = (long: boolean): JSX.Element[] =>
    Object.entries((props.handles?.order ?? props.rarity).traits)
      .filter(([, values]) => Object.keys(values).length > LONG_CHART === long)
      .map(([trait]) => <Chart key={trait} trait={trait} {...props} />);
  return (
    <>
      <div class="charts">{charts(false)}</div>
      <div class="long-charts">{charts(true)}</div>
    </>
  );
}
