import { afterEach, beforeEach, vi } from "vitest";

/** Catches what each test of a file writes to standard error. The function that it gives reads that so far. */
export function useStandardError() {
  let said = "";
  beforeEach(() => {
    said = "";
    vi.spyOn(process.stderr, "write").mockImplementation((text) => {
      said += text;
      return true;
    });
  });
  afterEach(() => vi.restoreAllMocks());
  return () => said;
}
