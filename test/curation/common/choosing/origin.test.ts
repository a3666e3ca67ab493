// Before editions were sealed, a checkout with one more palette still called itself edition 2. Its files give it away.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { formatTable } from "../../../../curation/common/core/table.ts";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { loadEdition, runScript } from "../../../../curation/common/script/script.ts";
import { artBlocksPage } from "../../../../curation/release/check/hosts.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { stampPng } from "../../../support/stamp.ts";

/** Quick to pack. */
const HASH = "0xb20b9b7f0857a31003bb768890f61485921917eb4bdacb6d97de9288dcb795ed";
const BLANK = PNG.sync.write(new PNG({ width: 1, height: 1 }));
const code = readFileSync(new URL("../../../released/edition-2/shoal.min.js", import.meta.url), "utf8");
const scene = runScript(code).shoal.scene(HASH);

const factsOf = (code, scene) => ({
  code,
  sha256: createHash("sha256").update(code).digest("hex"),
  traits: scene.traits,
  digest: sceneDigest(scene),
});
const RELEASED = factsOf(code, scene);
const CHANGED = factsOf(code.replace("edition:2,", "edition:2,more:1,"), {
  ...scene,
  traits: { ...scene.traits, Palette: "Riso" },
});

const tableOf = (traits) => [["hash", ...Object.keys(traits)], ...Array(2).fill([HASH, ...Object.values(traits)])];

/** Each kind of file as the released commit wrote it. */
const FILES = {
  "a print": ({ traits, sha256 }) => stampPng(BLANK, { hash: HASH, edition: 2, traits, extra: { script: sha256 } }),
  "a gallery's download": ({ traits }) => stampPng(BLANK, { hash: HASH, edition: 2, traits }),
  "a star": ({ digest }) => JSON.stringify({ format: 2, picks: [{ hash: HASH, edition: 2, note: "", digest }] }),
  "a list with its edition": ({ traits }) => JSON.stringify([{ hash: HASH, edition: 2, traits }]),
  "a list in JSON": ({ traits }) => JSON.stringify([{ hash: HASH, traits }]),
  "a list in CSV": ({ traits }) => tableOf(traits).join("\r\n"),
  "a table": ({ traits }) => formatTable(tableOf(traits)),
  "one token's traits": ({ traits }) => formatTable([["hash", HASH], ...Object.entries(traits)]),
  "a rehearsal's report": ({ sha256 }) => JSON.stringify({ script: { sha256, edition: 2 }, tokens: [{ hash: HASH }] }),
  "a rehearsal's page": ({ code }) => artBlocksPage(code, HASH).replaceAll("\n", "\r\n"),
};

async function read(contents, bundle?) {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, contents);
  return (await chooseTokens([], { hashes: [file], bundle }, { keepRepeats: true })).tokens[0];
}

describe.each(Object.entries(FILES))("%s", (_, make) => {
  test("from the released script is edition 2", async () => {
    const { hash, edition, draft } = await read(make(RELEASED));
    expect([hash, edition, draft]).toEqual([HASH, 2, undefined]);
  });

  test("from a changed one is refused with the reason, unless a script is named", async () => {
    await expect(read(make(CHANGED))).rejects.toThrow(
      /its Palette is "Riso"|other shapes or colours|though it says edition 2/,
    );
    expect(await read(make(CHANGED), "edition-2")).toMatchObject({ hash: HASH });
  });
});

test("a released list of edition 1, which names no edition, is known by its traits", async () => {
  const traits = (await loadEdition(1)).shoal.traits(HASH);
  const list = FILES["a list in CSV"]({ traits });
  for (const text of [list, list.toUpperCase()]) expect(await read(text)).toEqual({ hash: HASH, edition: 1 });
});

test("a picture that a viewer saved is known by its script's mark", async () => {
  const saved = (mark) => stampPng(BLANK, { hash: HASH, edition: 2, traits: {}, extra: { mark } });
  expect(await read(saved((await loadEdition(2)).shoal.mark))).toEqual({ hash: HASH, edition: 2 });
  await expect(read(saved("0123abcd"))).rejects.toThrow("which is not here");
});
