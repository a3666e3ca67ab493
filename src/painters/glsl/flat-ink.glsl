// Flat ink, as from a screen: even, a little ragged at the edge, with pinholes, and starved where the squeegee ran dry.

vec4 paintMark(Sheet sheet, Mark mark) {
  float depth = mark.depth - (0.35 + sheet.tooth.x + sheet.tooth.y * 0.3) * min(mark.radius * 0.08, 0.0004);
  float dry = smoothstep(-0.5, 1.1, mark.own.y / mark.radius * 0.55 + mark.carving * 1.2) * smoothstep(0.003, 0.03, mark.radius);
  float holes = specks(sheet, 0.47 - dry * 0.33 - sheet.mottle.x * 0.04);
  // The ink stands thicker along the stencil's edge.
  float ridge = 1.0 - smoothstep(0.0, 0.0005, depth);
  vec3 ink = mark.ink * (1.0 - ridge * 0.06 + sheet.mottle.y * 0.025);
  return vec4(ink, inside(depth) * (1.0 - holes * (1.0 - ridge) * 0.85));
}

// A screen cannot print a thin ink, so a tone is a spatter of full-strength specks.
float washCover(Sheet sheet, float tone) {
  return mix(tone, specks(sheet, (0.5 - tone) * 0.6) * min(tone * 8.0, 1.0), 0.85);
}
