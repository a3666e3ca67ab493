import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { expect, it } from "vitest";
import { loadEdition, loadScript, runScript } from "../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { renderEditions } from "../../../../curation/publish/print/editions.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { renderOne } from "../../../support/print.ts";
import { lightTokens } from "../../../support/tokens.ts";
import { toyScript } from "../../../support/toy-script.ts";

const [one, other] = lightTokens(2);
const [first, newest] = [await loadEdition(1), await loadScript()];

it("draws an old print by its own edition, beside a bare hash by the newest", async () => {
  const old = await renderOne(first, one, { width: 40 });
  const { code, stdout } = await runShoal(["render", other, old, "--width", "40", "--out", scratchFolder()]);
  expect(code).toBe(0);
  const [bare, again] = stdout
    .trim()
    .split("\n")
    .map((path) => readFileSync(path));
  expect(readStamp(bare)).toMatchObject({ hash: other, edition: newest.shoal.edition });
  expect(again.equals(readFileSync(old))).toBe(true);

  const { stderr } = await runShoal(["render", one, "--width", "40", "--out", dirname(old)]);
  expect(stderr).toContain(`${old} was edition 1's picture`);
});

it("gives one hash in two editions two files", async () => {
  const { code, shoal } = runScript(
    `${toyScript()} shoal.scene = () => ({ shapes: [], palette: { colors: ["#ffffff"] } });`,
  );
  const toy = { ...first, code, shoal };
  const groups = [
    { script: toy, tokens: [{ hash: one }, { hash: other }], places: [0, 2] },
    { script: { ...toy, edition: 7 }, tokens: [{ hash: one }], places: [1] },
  ];
  const paths = await renderEditions(groups, { wishes: { format: "plot" }, folder: scratchFolder() });
  expect(paths.map((path) => [basename(path), readStamp(readFileSync(path)).edition])).toEqual([
    [`${one}.edition-1.plot.svg`, 1],
    [`${one}.plot.svg`, 7],
    [`${other}.plot.svg`, 1],
  ]);
});
