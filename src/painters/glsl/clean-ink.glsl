// Clean ink, as from a fresh plate: solid to a sharp edge, and a shade uneven from one mark to the next.

vec4 paintMark(vec3 ink, float depth, float radius, vec2 own, float roll, float isBead, float carving) {
  return vec4(mix(ink, uPaper, roll * roll * 0.1) + mottle.y * 0.02, inside(depth));
}

float washCover(float tone) {
  return tone;
}
