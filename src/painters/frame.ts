/** What one draw shows: a part of the picture, at one moment. Lengths are in pixels. */
export interface Frame {
  /** Pixels to a unit. */
  scale: number;
  left: number;
  top: number;
  width: number;
  height: number;
  /** The share of the shapes that is painted. */
  progress: number;
  /** The place in the loop of motion, from 0 up to 1. */
  swim: number;
  /** The ground's place on the noise's time axis, before the loop's own drift. */
  time: number;
  /** For a picture in motion: the ground has a coarser mesh, and the paper less tooth. */
  isHurried?: boolean;
  /** The ground stays as the last frame of this size and place had it, which costs only a copy. */
  keepsGround?: boolean;
}
