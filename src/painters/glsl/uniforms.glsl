// All that the painter tells a shader. It is one array, so that one call sets it and no part can be left stale.
// `uniformsOf` in gl/uniforms.ts fills it in this order. The build writes each name out.

uniform vec4 u[60];

// The canvas's left, top, width and height, in the picture's pixels.
#define uWindow u[0]
// Pixels to a unit.
#define uScale u[1].x
#define uSwim u[1].y
#define uProgress u[1].z
#define uTime u[1].w
// For each octave of the paper's tooth: its cells to a unit, and its weights in the tooth's x and y.
#define uRates u[2]
#define uFraying u[3]
#define uSpecks u[4]
// The chart's columns and rows, its entries to a unit, and how many more lie past each edge.
#define uTable u[5]
#define uPaper u[6].rgb
// How far the specks' noise may differ within one pixel.
#define uUnseen u[6].w
#define uWashInk u[7].rgb
#define uMargin u[7].w
#define uLampInk u[8].rgb
// The side of the ground's cells, in pixels.
#define uCell u[8].w
// The disc of light: its centre and radius.
#define uLamp u[9].xyz
// The noise's seed.
#define uSeed u[9].w
// The token's own place on the paper's lattice.
#define uSeeds u[10].xy
// For the witness, in gl/witness.ts: 0 and 1 by turns, and the number of the token that should be on the GPU.
#define uTick u[10].z
#define uLoad u[10].w
// The picture's width and height.
#define uSheet u[11].xy
// From u[12] on, a token with seams has three cuts for each plate.
