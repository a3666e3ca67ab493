import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { takeOrder, type Wishes } from "../../../../curation/publish/print/order.ts";
import { pngEncoding } from "../../../../curation/publish/print/raster/png.ts";
import { isFinished, stamper } from "../../../../curation/publish/print/resume.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { toyHash, toyScript } from "../../../support/toy-script.ts";

const script = runScript(toyScript(2));
const hashes = ["1", "2"].map((start) => toyHash(start));

describe("a finished file", () => {
  const endsOf = (wishes: Wishes, { code = script.code, hash = hashes[0] } = {}) => {
    const order = takeOrder({ width: 80, ...wishes }, 0.8);
    if (order.format !== "png") throw new Error("A PNG was expected.");
    const { head, tail } = pngEncoding(order);
    const stamp = stamper(runScript(code), order)({ hash });
    return [head(stamp), tail(stamp)] as const;
  };

  it.each([
    ["size", endsOf({ width: 84 })],
    ["resolution", endsOf({ dpi: 150 })],
    ["crop of the same shape", endsOf({ crop: { x: 0, y: 0, width: 0.5, height: 0.625 } })],
    ["token", endsOf({}, { hash: hashes[1] })],
    ["edition", endsOf({}, { code: `${script.code}\n;shoal.edition++` })],
    ["build of the same edition", endsOf({}, { code: `${script.code}\n;` })],
  ])("is not mistaken for one of another %s", async (_, other) => {
    const path = join(scratchFolder(), "print.png");
    const [head, tail] = endsOf({});
    writeFileSync(path, Buffer.concat([head, Buffer.alloc(1000), tail]));
    expect(await isFinished(path, ...endsOf({}))).toBe(true);
    expect(await isFinished(path, ...other)).toBe(false);
  });
});
