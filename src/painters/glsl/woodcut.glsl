// Woodcut: a knife's edge, gouges that follow the flow and taper to nothing, and the plank's grain where the ink missed.

// The plank's grain runs down the sheet. From about -0.5 to 0.5.
float plank(Sheet sheet) {
  return twoNoises(vec2(sheet.place.x * 620.0 + sheet.mottle.x * 2.5 + sheet.tooth.x * 0.15, sheet.place.y * 17.0), 30u).x;
}

vec4 paintMark(Sheet sheet, Mark mark) {
  float depth = mark.depth
    - abs(sheet.mottle.y) * min(mark.radius * 0.16, 0.003)
    - (0.3 + sheet.tooth.x) * min(mark.radius * 0.06, 0.00035);
  // A large shape is cut with a large gouge.
  float spacing = 0.0013 + sqrt(mark.radius) * 0.022;
  float count = (mark.own.y + sheet.mottle.x * spacing * 0.5) / spacing + mark.luck;
  float line = floor(count + 0.5);
  vec2 stroke = twoNoises(vec2(mark.own.x / spacing / 7.0 + mark.luck * 40.0 + line * 0.37, line), 31u);
  // The cuts gather on one flank, and leave the rest of the shape solid.
  float flank = mark.own.y / mark.radius * 0.42 + mark.carving + stroke.x * 0.6;
  float width = clamp(flank * 0.8, 0.0, 0.55) * smoothstep(0.0, spacing * 1.3, depth - spacing * 0.15);
  float cut = hatch(count + stroke.y * 0.25 + sheet.tooth.x * 0.00016 / spacing, width, 1.0 / uScale / spacing);
  float grain = plank(sheet);
  float missed = specks(sheet, 0.5 - grain * 0.62 - sheet.mottle.y * 0.2);
  vec3 ink = mark.ink * (1.0 + sheet.mottle.x * 0.07);
  return vec4(ink, inside(depth) * (1.0 - cut) * (1.0 - missed * 0.7));
}

float washCover(Sheet sheet, float tone) {
  return tone * (0.6 + specks(sheet, plank(sheet) * 1.1) * 0.8);
}
