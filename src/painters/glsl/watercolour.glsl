// Watercolour: an uneven edge, pigment pooled at the rim, blooms where water crept back, and granulation.

// An ink with more or less pigment than usual (after Bousseau and others). Thin, it lets the paper through.
vec3 dilute(vec3 ink, float extra) {
  // Over a dark paper a thin body colour takes on the paper's hue. A plain mix of the two would be grey.
  vec3 hue = (uPaper + 0.03) / (max(max(uPaper.r, uPaper.g), uPaper.b) + 0.03);
  vec3 thin = max(uPaper, ink * ink * hue * hue * 0.55);
  return mix(ink - ink * (1.0 - ink) * extra, thin, clamp(-extra * 0.36, 0.0, 0.8));
}

vec4 paintMark(vec3 ink, float depth, float radius, vec2 own, float roll, float isBead, float carving) {
  float size = smoothstep(0.002, 0.03, radius);
  depth = depth
    - (0.45 + mottle.y) * min(radius * 0.07, 0.0028)
    - (0.3 + tooth.x) * min(radius * 0.1, 0.0007);
  float rimWidth = min(radius * 0.13, 0.002) * (1.0 + mottle.x);
  float rim = 1.0 / (1.0 + max(depth, 0.0) / rimWidth);
  // The wash ran to one side as it dried, and left the other thin.
  vec2 slope = normalize(TURN * vec2(roll - 0.5, 0.3)) * 0.5;
  float run = own.y / radius * slope.x + clamp(own.x / radius, -1.0, 1.0) * slope.y * isBead;
  // It dried in stages from the thin side. Each bloom left a frilled line of pigment, crisp behind and feathered ahead.
  float flood = mottle.x * 0.15 + tooth.x * 0.035 - run * 0.7 + depth / radius * 0.22 + carving * 0.5;
  float stage = fract(flood * (1.0 + radius * 24.0) + roll);
  float line = stage * stage * stage * stage * (1.0 - smoothstep(0.99 - uUnseen * 0.12, 1.0, stage));
  float bloom = (line - 0.15) * (0.55 + mottle.y * 0.6) * smoothstep(0.02, 0.07, radius);
  float settled = specks(0.14) * 0.55 + tooth.y * 0.9 - 0.14;
  float extra = (roll - 0.5) * 0.55 * (1.0 - size * 0.6) + (rim * rim - 0.12) * 1.15 + run * 0.75 * size + bloom
    + mottle.y * 0.16 + settled * (0.42 - mottle.x * 0.3);
  // A mixed colour separates as it dries.
  ink = mix(ink, ink.brg, (mottle.x * 0.12 + run * 0.1) * size);
  return vec4(dilute(ink, extra), inside(depth));
}

// How much of the wash's ink lies at a place, where the finish asks for `tone`.
float washCover(float tone) {
  return tone * (0.72 + mottle.y * 0.25 + specks(0.05 + tooth.x * 0.1) * 0.7);
}
