import { InputError } from "./errors.ts";

/** A parser for an option's value: `.option("--count <n>", "…", wholeNumber("--count", 1, 100))`. */
export function wholeNumber(option: string, least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text.trim()) ? Number(text.replace(/[,_]/g, "")) : Number.NaN;
    if (value >= least && value <= most) return value;
    const range = `${least.toLocaleString("en-US")} to ${most.toLocaleString("en-US")}`;
    throw new InputError(`${option} takes a whole number from ${range}, not ${JSON.stringify(text)}.`);
  };
}
