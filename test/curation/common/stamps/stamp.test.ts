import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { svgStamp } from "../../../../curation/common/stamps/stamp.ts";
import { stampPng } from "../../../support/stamp.ts";
import { toyHash } from "../../../support/toy-script.ts";

const stamp = {
  hash: toyHash("a"),
  edition: 3,
  traits: { Shape: "Circles", Palette: "Caf\u00e9 \u6d77" },
  extra: { width: "1200", note: '</metadata><script>&amp; "\u6d77"' },
};
const plain = PNG.sync.write(new PNG({ width: 4, height: 5 }));

test("a stamped PNG gives its stamp back, and is still a PNG", () => {
  const stamped = stampPng(plain, stamp);
  expect(readStamp(stamped)).toEqual(stamp);
  expect(PNG.sync.read(stamped)).toMatchObject({ width: 4, height: 5 });
});

test("an SVG's stamp stays text, and survives an editor's entities", () => {
  const element = svgStamp(stamp);
  expect(element.match(/</g)).toHaveLength(2);
  const edited = element.replace(/>.*</, (text) => text.replaceAll('"', "&quot;"));
  for (const inside of [element, edited]) expect(readStamp(Buffer.from(`<svg>${inside}</svg>`))).toEqual(stamp);
});

test("a missing, cut or altered stamp is no stamp", () => {
  const altered = stampPng(plain, stamp);
  altered[altered.indexOf(stamp.hash) + 5] ^= 1;
  for (const bytes of [plain, stampPng(plain, stamp).subarray(0, 60), altered, Buffer.from("<svg/>")]) {
    expect(readStamp(bytes)).toBeUndefined();
  }
});
