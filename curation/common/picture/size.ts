// The picture's proportions. Pure, so a page can use it too.

/** A picture is 1 wide and this high. `aspect` is its script's, as `aspectOf` gives it. */
export const heightInWidths = (aspect: number): number => 1 / aspect;

/** The height in whole pixels of a whole picture that is `width` pixels wide, as the script's viewer rounds it. */
export const heightInPixels = (width: number, aspect: number): number => Math.round(width * heightInWidths(aspect));

/** Marks keep their size against the picture's area. So a length that is 1 at 4:5 is this many widths. */
export const unitInWidths = (aspect: number): number => 1 / Math.sqrt(1.25 * aspect);
