// The sheet that ground and shapes are both printed on. All its noise is fixed to the picture, not to the pixels.

out vec4 fragment;

// The sheet under this pixel, as `readSheet` finds it. Not a struct: Adreno keeps a struct's members in 16 bits.
vec2 here;
// Two slow noises and two fine ones, each about 0 and mostly within 0.5 of it.
vec2 mottle;
// Its x is mostly broad, and frays an edge. Its y is as strong at every size, and makes specks.
vec2 tooth;

// Each material has a `paintMark`, which gives a mark's colour and opacity here. Lengths are in units.
//   depth    how far inside its edge this place lies
//   own      along the flow and across it, from the mark's middle
//   isBead   1 for a bead, 0 for a band
//   carving  how hard this passage of the picture is worked, as `carvingAt` in relief/chart.ts gives it

vec2 placeOfPixel() {
  return (uWindow.xy + vec2(gl_FragCoord.x, uWindow.w - gl_FragCoord.y)) / uScale;
}

// The canvas's top row is no part of the picture. See gl/witness.ts.
bool isWitnessRow() {
  return gl_FragCoord.y > uWindow.w - 1.0;
}

// Each octave of tooth fades in as the pixels come to hold it, and one that they cannot hold is not compiled.
void readSheet(vec2 place, vec2 slow) {
  here = place;
  mottle = slow;
  tooth = vec2(0);
#if OCTAVES > 0
  tooth += twoNoises(TURN * place * uRates.x, 22u) * vec2(uFraying.x, uSpecks.x);
#endif
#if OCTAVES > 1
  tooth += twoNoises(place * TURN * uRates.y + tooth.yx, 23u) * vec2(uFraying.y, uSpecks.y);
#endif
#if OCTAVES > 2
  tooth += twoNoises(TURN * TURN * place * uRates.z + tooth.yx, 24u) * vec2(uFraying.z, uSpecks.z);
#endif
#if OCTAVES > 3
  tooth += twoNoises(place * TURN * TURN * uRates.w + tooth.yx, 25u) * vec2(uFraying.w, uSpecks.w);
#endif
}

// The share of a pixel that lies inside an edge, from its depth in units.
float inside(float depth) {
  return clamp(depth * uScale + 0.5, 0.0, 1.0);
}

// The specks where the tooth stands above `level`. What is too fine to see is taken at its mean, which keeps the tone.
float specks(float level) {
  return smoothstep(-1.0, 1.0, (tooth.y - level) / uUnseen);
}

// Lines at each whole `count`, which take the share `width` of the room. `pixel` is how much one pixel adds to `count`.
float hatch(float count, float width, float pixel) {
  vec2 ends = count + width / 2.0 + vec2(-pixel, pixel) / 2.0;
  vec2 covered = floor(ends) * width + min(fract(ends), width);
  return (covered.y - covered.x) / pixel;
}

// The paper's own relief, which shows through every ink.
vec3 withTooth(vec3 colour) {
  return colour + tooth.y * 0.05;
}
