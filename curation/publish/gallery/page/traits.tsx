// Each trait's values in pictures, with their shares.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Share, valuesByShare } from "../../../common/rarity/rarity.ts";
import { valueIn } from "../../../common/tokens/optional.ts";
import { percent, tokensCounted } from "../../../common/web/page/figures.ts";
import { inFormat } from "../../../common/web/page/format.ts";
import { TraitLink } from "../../../common/web/page/large-view.tsx";
import { rarity, type Token, tokens } from "./tokens.ts";

interface Example extends Share {
  value: string;
  token: Token;
}

/** Each value gets the token that has been shown least so far, so the page does not repeat the first few. */
function chooseExamples(): [trait: string, examples: Example[]][] {
  const uses = new Map(tokens.map((token) => [token, 0]));
  const isFresher = (one: Token, other: Token): boolean => Number(uses.get(one)) < Number(uses.get(other));
  return Object.keys(rarity.traits).map((trait) => [
    trait,
    valuesByShare(rarity, trait).map((share) => {
      const having = tokens.filter(({ traits }) => valueIn(traits, trait) === share.value);
      const token = having.reduce((best, other) => (isFresher(other, best) ? other : best));
      uses.set(token, Number(uses.get(token)) + 1);
      return { ...share, token };
    }),
  ]);
}

function Values({ trait, examples }: { trait: string; examples: Example[] }): JSX.Element {
  return (
    <section class="examples">
      <h2>{trait}</h2>
      <ul>
        {examples.map(({ value, share, token }) => (
          <li key={value} style={{ ...inFormat(token.aspect), "--share": share }}>
            <TraitLink trait={trait} value={value}>
              <span class="picture">
                <img src={token.thumbnail} alt="" loading="lazy" decoding="async" />
              </span>
              <span class="bar spread">
                <span>{value}</span>
                <span class="figure">{percent(share)}</span>
              </span>
            </TraitLink>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function TraitsView(): JSX.Element {
  const all = useMemo(chooseExamples, []);
  const isCommon = ([, [first]]: (typeof all)[0]): boolean => first.share === 1;
  const common = all.filter(isCommon).map(([trait, [{ value }]]) => `${trait}: ${value}`);
  return (
    <main class="page traits-page">
      <p class="lead">
        What makes one picture differ from the next. The shares are among the {tokensCounted(tokens.length)} here, and a
        picture leads to all that have its value.
      </p>
      {all
        .filter((trait) => !isCommon(trait))
        .map(([trait, examples]) => (
          <Values key={trait} {...{ trait, examples }} />
        ))}
      {common.length > 0 && (
        <section class="examples">
          <h2>In all</h2>
          <p class="quiet">{common.join(" · ")}</p>
        </section>
      )}
    </main>
  );
}
