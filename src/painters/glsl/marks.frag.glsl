// A circle, a square or a band, from its distance field, in the token's material.

in vec4 vOwn;
in vec4 vInk;
flat in vec4 vCore;
in vec3 vKind;

void main() {
  float radius = vOwn.z;
  float fromMiddle = vKind.x > 0.5 ? max(abs(vOwn.x), abs(vOwn.y)) : length(vOwn.xy);
  // A quarter of a circle's quad is corner, and is spared the noise.
  fragment = vec4(0);
  if (fromMiddle > radius + 1.0 / uScale) return;
  vec2 place = placeOfPixel();
  Sheet sheet = readSheet(place, mottleAt(place));
  float inCore = radius * vCore.w - fromMiddle + (sheet.tooth.x * 0.0005 + sheet.mottle.x * radius * 0.05);
  vec3 ink = mix(vInk.rgb, vCore.rgb, vCore.w > 0.0 ? inside(inCore) : 0.0);
  vec4 paint = paintMark(sheet, Mark(ink, radius - fromMiddle, radius, vec2(vOwn.x + vOwn.w, vOwn.y), vInk.w, vKind.y, vKind.z));
  fragment = vec4(withTooth(sheet, paint.rgb), min(paint.a, inside(radius - fromMiddle)));
}
