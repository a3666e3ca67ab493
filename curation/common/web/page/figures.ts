export const whole = (count: number): string => count.toLocaleString("en-US");

/** As in "1 star" and "2,000 stars". */
export const counted = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

export const tokensCounted = (count: number): string => counted(count, "token");

/** A share from 0 to 1 in few digits, but never so few that a rare value reads as none, or a common one as all. */
export function percent(share: number): string {
  if (share > 0.99 && share < 1) return ">99%";
  return `${share >= 0.1 ? Math.round(share * 100) : Number((share * 100).toPrecision(2))}%`;
}
