// The picture's proportions. Pure, so a page can use it too.

/** The picture is 1 wide and this high. */
export const PICTURE_HEIGHT = 1.25;

/** The height in whole pixels of a whole picture that is `width` pixels wide. */
export const pictureHeight = (width: number): number => Math.round(width * PICTURE_HEIGHT);
