// A script's format, as the text that a project holds. The core takes at most ten digits and one point.

/** As in the core's own example, "1.77777778" for 16:9. */
const SENT_DECIMALS = 8;
const MOST_DECIMALS = 10;
/** Either way, what is typed is then at most 0.005 off. */
const LEAST_DECIMALS = { rounded: 2, cut: 3 };

export const spellRatio = (aspect: number): string => `${Number(aspect.toFixed(SENT_DECIMALS))}`;

/** Whether a project's text is this ratio, which someone may have rounded or cut short in a dashboard. */
export function isRatioOf(text: string, aspect: number): boolean {
  const whole = aspect.toFixed(MOST_DECIMALS + 2);
  const spellings: string[] = [];
  for (let decimals = LEAST_DECIMALS.rounded; decimals <= MOST_DECIMALS; decimals++) {
    spellings.push(aspect.toFixed(decimals));
    if (decimals >= LEAST_DECIMALS.cut) spellings.push(whole.slice(0, "0.".length + decimals));
  }
  return spellings.map(Number).includes(Number(text));
}
