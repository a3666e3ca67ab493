// Woodcut: a knife's edge, gouges that follow the flow and taper to nothing, and the plank's grain where ink missed.

// The plank's grain runs down the sheet. From about -0.5 to 0.5.
float plank() {
  return twoNoises(vec2(here.x * 620.0 + mottle.x * 2.5 + tooth.x * 0.15, here.y * 17.0), 30u).x;
}

vec4 paintMark(vec3 ink, float depth, float radius, vec2 own, float roll, float isBead, float carving) {
  depth = depth
    - abs(mottle.y) * min(radius * 0.16, 0.003)
    - (0.3 + tooth.x) * min(radius * 0.06, 0.00035);
  // A large shape is cut with a large gouge.
  float spacing = 0.0013 + sqrt(radius) * 0.022;
  float count = (own.y + mottle.x * spacing * 0.5) / spacing + roll;
  float line = floor(count + 0.5);
  vec2 stroke = twoNoises(vec2(own.x / spacing / 7.0 + roll * 40.0 + line * 0.37, line), 31u);
  // The cuts gather on one flank, and leave the rest of the shape solid.
  float flank = own.y / radius * 0.42 + carving + stroke.x * 0.6;
  float width = clamp(flank * 0.8, 0.0, 0.55) * smoothstep(0.0, spacing * 1.3, depth - spacing * 0.15);
  float cut = hatch(count + stroke.y * 0.25 + tooth.x * 0.00016 / spacing, width, 1.0 / uScale / spacing);
  float grain = plank();
  float missed = specks(0.5 - grain * 0.62 - mottle.y * 0.2);
  ink *= 1.0 + mottle.x * 0.07;
  return vec4(ink, inside(depth) * (1.0 - cut) * (1.0 - missed * 0.7));
}

float washCover(float tone) {
  return tone * (0.6 + specks(plank() * 1.1) * 0.8);
}
