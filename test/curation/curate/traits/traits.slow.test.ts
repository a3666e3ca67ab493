import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { formatTable } from "../../../../curation/common/core/table.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { describeTokens } from "../../../../curation/curate/traits/describe.ts";
import { asCsv, asJson, asTable } from "../../../../curation/curate/traits/print.ts";

const scripts = [await loadEdition(1), await loadEdition(2)];

/** Enough for threads. Only the last is of edition 2 and has a number, so its columns are found in the last batch. */
const tokens = seededHashes("many", 5001).map((hash, at) =>
  at < 5000 ? { hash, edition: 1 } : { hash, edition: 2, number: 7 },
);
const described = tokens.map((token) => ({ ...token, traits: scripts[token.edition - 1].shoal.traits(token.hash) }));

async function printed(print) {
  let text = "";
  for await (const piece of print(describeTokens(tokens))) text += piece;
  return text;
}

test("JSON that is printed in pieces is the JSON of the whole list", async () => {
  expect((await printed(asJson)) === `${JSON.stringify(described, null, 2)}\n`).toBe(true);
});

test("CSV and the table have the columns of every token, the last one too", async () => {
  const names = [...new Set(described.flatMap(({ traits }) => Object.keys(traits)))];
  const cellsOf = ({ hash, traits }, blank: string) => [hash, ...names.map((name) => traits[name] ?? blank)];
  expect(parse(await printed(asCsv))).toEqual([
    ["hash", ...names, "number", "edition"],
    ...described.map((token) => [...cellsOf(token, ""), `${token.number ?? ""}`, `${token.edition}`]),
  ]);
  const rows = described.map((token) => [
    ...cellsOf(token, "-"),
    token.number ? "#7" : "-",
    `${token.edition}`,
    `edition-${token.edition}`,
  ]);
  expect(
    (await printed(asTable)) === `${formatTable([["hash", ...names, "number", "edition", "script"], ...rows])}\n`,
  ).toBe(true);
});

test("only a few batches are asked for ahead of the reader", async () => {
  let farthest = 0;
  const slice = (start: number, end: number) => {
    farthest = end;
    return tokens.slice(start, end);
  };
  for await (const { described: first } of describeTokens({ length: 250_000, slice })) {
    expect(first[0]).toEqual(described[0]);
    break;
  }
  expect(farthest).toBeLessThan(3000);
});
