import { expect, test } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { reportSurvey } from "../../../../curation/curate/survey/report.ts";
import { survey } from "../../../../curation/curate/survey/survey.ts";
import { toyHash, toyScript } from "../../../support/toy-script.ts";

test("a survey names the weak token, the twins and the untrue trait, and passes a sound token", async () => {
  const [weak, twin, otherTwin] = [toyHash("f", "141414"), toyHash("1", "c8c8c8"), toyHash("00", "cacaca")];
  const script = runScript(toyScript());
  const untrueTraits = ({ traits }) => (traits.Motif === "Spiral" ? ["no spiral"] : []);
  const found = await survey(
    script,
    [twin, weak, otherTwin].map((hash) => ({ hash })),
    untrueTraits,
  );
  expect(found).toMatchObject({
    passed: false,
    detail: { minimum: expect.closeTo(10), percentiles: { 50: expect.closeTo(100) }, maximum: expect.closeTo(101) },
    weak: [{ hash: weak, traits: { Shape: "Squares" } }],
    pairs: { colour: { twins: 1 } },
    untrue: [{ hash: otherTwin, faults: ["no spiral"] }],
  });
  expect(reportSurvey(found)).toContain(`${twin} ${otherTwin}`);
  expect((await survey(script, [{ hash: twin }], untrueTraits)).passed).toBe(true);
});
