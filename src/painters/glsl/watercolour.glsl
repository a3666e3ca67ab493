// Watercolour: an uneven edge, pigment pooled at the rim, blooms where water crept back, and granulation.

// An ink with more or less pigment than usual (after Bousseau and others). Thin, it lets the paper through.
vec3 dilute(vec3 ink, float extra) {
  // Over a dark paper a thin body colour takes on the paper's hue. A plain mix of the two would be grey.
  vec3 hue = (uPaper + 0.03) / (max(max(uPaper.r, uPaper.g), uPaper.b) + 0.03);
  vec3 thin = max(uPaper, ink * ink * hue * hue * 0.55);
  return mix(ink - ink * (1.0 - ink) * extra, thin, clamp(-extra * 0.36, 0.0, 0.8));
}

vec4 paintMark(Sheet sheet, Mark mark) {
  float size = smoothstep(0.002, 0.03, mark.radius);
  float depth = mark.depth
    - (0.45 + sheet.mottle.y) * min(mark.radius * 0.07, 0.0028)
    - (0.3 + sheet.tooth.x) * min(mark.radius * 0.1, 0.0007);
  float rimWidth = min(mark.radius * 0.13, 0.002) * (1.0 + sheet.mottle.x);
  float rim = 1.0 / (1.0 + max(depth, 0.0) / rimWidth);
  // The wash ran to one side as it dried, and left the other thin.
  vec2 slope = normalize(TURN * vec2(mark.luck - 0.5, 0.3)) * 0.5;
  float run = mark.own.y / mark.radius * slope.x + clamp(mark.own.x / mark.radius, -1.0, 1.0) * slope.y * mark.isBead;
  // It dried in stages from the thin side. Each bloom left a frilled line of pigment, crisp behind and feathered ahead.
  float flood = sheet.mottle.x * 0.15 + sheet.tooth.x * 0.035 - run * 0.7 + depth / mark.radius * 0.22 + mark.carving * 0.5;
  float stage = fract(flood * (1.0 + mark.radius * 24.0) + mark.luck);
  float line = stage * stage * stage * stage * (1.0 - smoothstep(0.99 - uUnseen * 0.12, 1.0, stage));
  float bloom = (line - 0.15) * (0.55 + sheet.mottle.y * 0.6) * smoothstep(0.02, 0.07, mark.radius);
  float settled = specks(sheet, 0.14) * 0.55 + sheet.tooth.y * 0.9 - 0.14;
  float extra = (mark.luck - 0.5) * 0.55 * (1.0 - size * 0.6) + (rim * rim - 0.12) * 1.15 + run * 0.75 * size + bloom
    + sheet.mottle.y * 0.16 + settled * (0.42 - sheet.mottle.x * 0.3);
  // A mixed colour separates as it dries.
  vec3 ink = mix(mark.ink, mark.ink.brg, (sheet.mottle.x * 0.12 + run * 0.1) * size);
  return vec4(dilute(ink, extra), inside(depth));
}

// How much of the wash's ink lies at a place, where the finish asks for `tone`.
float washCover(Sheet sheet, float tone) {
  return tone * (0.72 + sheet.mottle.y * 0.25 + specks(sheet, 0.05 + sheet.tooth.x * 0.1) * 0.7);
}
