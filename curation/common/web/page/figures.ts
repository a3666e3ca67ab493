export const whole = (count: number): string => count.toLocaleString("en-US");

export const tokensCounted = (count: number): string => `${whole(count)} ${count === 1 ? "token" : "tokens"}`;

/** A share from 0 to 1 in few digits, but never so few that a rare value reads as none, or a common one as all. */
export function percent(share: number): string {
  if (share > 0.99 && share < 1) return ">99%";
  return `${share >= 0.1 ? Math.round(share * 100) : Number((share * 100).toPrecision(2))}%`;
}
