// A lane has one random number, its roll, and many choices hang on it. Each multiplies the roll by a prime of its own
// and keeps the fraction, so that the choices are unrelated, and none takes a number from the packer's sequence.
import { fract } from "../maths/exact.ts";

export const SQUARE_PRIME: number = 29;
export const FUSING_PRIME: number = 53;
export const CROSSING_PRIME: number = 97;
export const OVERRUN_PRIME: number = 131;
export const NESTING_PRIME: number = 173;
export const ACCENT_PRIME: number = 311;
export const STUBBORN_PRIME: number = 433;
export const THREAD_PRIME: number = 719;
export const RINGS_PRIME: number = 911;

/** Another random number from 0 to 1, which is always the same for this roll and this prime. */
export const reroll = (roll: number, prime: number): number => fract(roll * prime);
