// Flat ink, as from a screen: even, a little ragged at the edge, with pinholes, and starved where the squeegee ran dry.

vec4 paintMark(vec3 ink, float depth, float radius, vec2 own, float roll, float isBead, float carving) {
  depth -= (0.35 + tooth.x + tooth.y * 0.3) * min(radius * 0.08, 0.0004);
  float dry = smoothstep(-0.5, 1.1, own.y / radius * 0.55 + carving * 1.2) * smoothstep(0.003, 0.03, radius);
  float holes = specks(0.47 - dry * 0.33 - mottle.x * 0.04);
  // The ink stands thicker along the stencil's edge.
  float ridge = 1.0 - smoothstep(0.0, 0.0005, depth);
  ink *= 1.0 - ridge * 0.06 + mottle.y * 0.025;
  return vec4(ink, inside(depth) * (1.0 - holes * (1.0 - ridge) * 0.85));
}

// A screen cannot print a thin ink, so a tone is a spatter of full-strength specks.
float washCover(float tone) {
  return mix(tone, specks((0.5 - tone) * 0.6) * min(tone * 8.0, 1.0), 0.85);
}
