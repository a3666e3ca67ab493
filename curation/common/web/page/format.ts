import type { JSX } from "preact";

/**
 * The style that gives a `.picture`, or all those within an element, the format of the script that draws it. The grid
 * and the large view set it. A picture that is given none has no height, so that none is shown stretched.
 */
export const inFormat = (aspect: number): JSX.CSSProperties => ({ "--aspect": `${aspect}` });
