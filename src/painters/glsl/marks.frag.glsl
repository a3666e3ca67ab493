// A circle, a square or a band, from its distance field, in the token's material.

in vec4 vOwn;
in vec4 vInk;
in vec4 vCore;
in vec3 vKind;

void main() {
  float radius = vOwn.z;
  // A circle that swims to a square's place becomes one on the way.
  float fromMiddle = mix(length(vOwn.xy), max(abs(vOwn.x), abs(vOwn.y)), vKind.x);
  vec2 place = placeOfPixel();
  readSheet(place, mottleAt(place));
  float inCore = radius * vCore.w - fromMiddle + (tooth.x * 0.0005 + mottle.x * radius * 0.05);
  vec3 ink = mix(vInk.rgb, vCore.rgb, vCore.w > 0.0 ? inside(inCore) : 0.0);
  vec4 paint = paintMark(ink, radius - fromMiddle, radius, vec2(vOwn.x + vOwn.w, vOwn.y), vInk.w, vKind.y, vKind.z);
  vec4 mark = vec4(withTooth(paint.rgb), min(paint.a, inside(radius - fromMiddle)));
  // Only the witness has a radius below 0.
  vec4 other = radius < -0.5 ? vInk : vec4(0);
  bool isOutside = fromMiddle > radius + 1.0 / uScale;
  fragment = isOutside || isWitnessRow() ? other : mark;
}
