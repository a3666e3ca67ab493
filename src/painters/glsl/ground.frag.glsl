// The ground: a finish turns the relief into a tone, and the token's material lays that tone on the paper.

uniform sampler2D uChart;

in vec4 vChart;
in float vHeight;
in vec2 vMottle;
in float vIsLoaded;

const float SWATCH = 16.0;

// One texel of the swatch of noise. Wraps and filters are worked out here, because hardware does them too coarsely.
float swatch(vec2 texel) {
#ifdef MIRROR
  texel = SWATCH - 0.5 - abs(mod(texel, SWATCH * 2.0) - SWATCH + 0.5);
#endif
#ifdef REPEAT
  texel = mod(texel, SWATCH);
#endif
  return texelFetch(uChart, ivec2(clamp(texel, 0.0, SWATCH - 1.0) + vec2(0, uTable.y)), 0).x;
}

// How much one pixel adds to a value.
float perPixel(float value) {
  return length(vec2(dFdx(value), dFdy(value))) + 0.0001;
}

// `value` rounded down, with a smooth edge.
float stepped(float value) {
  float pixel = min(perPixel(value), 1.0);
  value += pixel / 2.0;
  return floor(value) - 1.0 + min(fract(value) / pixel, 1.0);
}

// Counts the leading body's lanes, with `rate` to a unit of the relief. Round a point it is whole, and has no seam.
// Gives the count, and how much one pixel adds to it.
vec2 countLanes(float rate) {
#ifdef RADIAL
  vec2 away = normalize(vChart.xy);
  return vec2(atan(away.y, away.x) / TAU * rate * 10.0, (perPixel(away.x) + perPixel(away.y)) * rate * 1.3);
#else
  return vec2(vChart.y, perPixel(vChart.y)) * rate;
#endif
}

float finish() {
  float height = clamp(vHeight, 0.0, 1.0);
  float tone = vChart.z * (0.25 + height * 0.9);
  float ragged = tooth.x * 0.012 + mottle.x * 0.012;
#ifdef BARE
  return 0.0;
#endif
#ifdef WASH
  return tone;
#endif
#ifdef TERRACES
  float level = (tone + ragged) * 4.0 + 0.45;
  // The ink gathers along each step's edge.
  float lip = 1.0 - fract(level);
  return stepped(level) / 4.0 + (lip * lip * lip - 0.2) * 0.12 * min(floor(level), 1.0);
#endif
#ifdef ENGRAVED
  vec2 count = countLanes(36.0) + vec2(vHeight, perPixel(vHeight)) * 0.6;
  float width = clamp(tone * 0.55 - 0.03 + ragged * 4.0, 0.0, 1.0);
  // Where the lanes spread, lines would grow into blots, so there they give way to an even tone.
  float lined = smoothstep(0.6, 1.7, vChart.w);
  return mix(width, hatch(count.x + ragged * 6.0, width, count.y), lined) * 1.9;
#endif
#ifdef MARBLED
  vec2 at = vChart.xy * vec2(1.5, 2.0) + vHeight * 1.5 + SWATCH / 2.0;
  vec2 texel = floor(at);
  vec2 blend = smoothstep(0.0, 1.0, at - texel);
  float vein = 5.0 * (vChart.y * 0.6 + mix(
    mix(swatch(texel), swatch(texel + vec2(1, 0)), blend.x),
    mix(swatch(texel + vec2(0, 1)), swatch(texel + 1.0), blend.x),
    blend.y));
  return tone * (0.45 + hatch(vein + ragged * 3.0, 0.3, perPixel(vein)) * 1.1 + hatch(vein * 3.0 + 0.5, 0.15, perPixel(vein) * 3.0) * 1.4);
#endif
#ifdef TILED
  vec2 at = vChart.xy * vec2(12, 7) + ragged * 3.0;
  at.x += floor(at.y) * 0.382;
  float grout = max(hatch(at.x, 0.06, perPixel(vChart.x) * 12.0), hatch(at.y, 0.12, perPixel(at.y)));
  return tone * (0.45 + swatch(floor(at) + SWATCH / 2.0) * 1.4) * (1.0 - grout);
#endif
}

void main() {
  readSheet(placeOfPixel(), vMottle);
  vec2 fromEdges = min(here, uSheet - here);
  float inFrame = min(fromEdges.x, fromEdges.y) - uMargin;
  float tone = max(finish(), 0.0);
#ifndef BLEED
  tone *= inside(inFrame + tooth.x * 0.0008 + mottle.x * 0.001);
#endif
  vec3 colour = mix(uPaper, uWashInk, washCover(min(tone, 1.0)) + max(tone - 1.0, 0.0));
#ifdef LAMP
  // The light is laid as a broad mark of the token's material is.
  float inLamp = min(inFrame, uLamp.z - distance(here, uLamp.xy));
  vec4 light = paintMark(uLampInk, inLamp, 0.03, vec2(0), 0.5, 0.0, -0.6);
  colour = mix(colour, light.rgb, light.a);
#endif
  fragment = vec4(mix(withTooth(colour), vec3(uTick, vIsLoaded, 0), bvec3(isWitnessRow())), 1);
}
