import { useRef, useState } from "preact/hooks";
import { useTask } from "../../../common/web/page/hooks.ts";

/** Results are shown this often, not one by one: a grid that never holds still cannot be read. */
const SHOW_EVERY_MS = 1200;

export interface Measured<Value> {
  /** By key. After a new version, each item keeps its old value until its turn. */
  values: ReadonlyMap<string, Value>;
  /** How many of the items have a value of this version. */
  done: number;
}

/**
 * Measures many items in the background.
 * @param version stands for all that a value depends on, beside its key. Without one, nothing is measured yet
 */
export function useMeasures<Item, Value>(
  items: Item[],
  keyOf: (item: Item) => string,
  version: string | undefined,
  measure: (item: Item, signal: AbortSignal) => Promise<Value>,
): Measured<Value> {
  const values = useRef(new Map<string, Value>()).current;
  const versions = useRef(new Map<string, string>()).current;
  const [shown, setShown] = useState({ values: new Map(values), versions: new Map(versions) });
  const keys = items.map(keyOf);

  const measureAll = async (signal: AbortSignal): Promise<void> => {
    if (version === undefined) return;
    const show = (): void => setShown({ values: new Map(values), versions: new Map(versions) });
    const timer = setInterval(show, SHOW_EVERY_MS);
    signal.onabort = (): void => clearInterval(timer);
    const take = async (item: Item): Promise<void> => {
      const value = await measure(item, signal);
      if (signal.aborted) return;
      values.set(keyOf(item), value);
      versions.set(keyOf(item), version);
    };
    await Promise.all(items.filter((item) => versions.get(keyOf(item)) !== version).map(take));
    clearInterval(timer);
    show();
  };
  useTask(measureAll, [version, keys.join()]);

  return { values: shown.values, done: keys.filter((key) => version && shown.versions.get(key) === version).length };
}
