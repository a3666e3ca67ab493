import { expect, onTestFinished, test, vi } from "vitest";
import { startProgress } from "../../../../curation/common/core/progress.ts";

test("progress is silent on short work, and tells the time left on long work", () => {
  vi.useFakeTimers();
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
  const progress = startProgress("Painting", 100);
  progress.tick(10);
  expect(write).not.toHaveBeenCalled();
  vi.advanceTimersByTime(20_000);
  progress.tick(10);
  expect(write.mock.calls).toEqual([["Painting: 20/100, 1 min 20 s left\n"]]);
});
