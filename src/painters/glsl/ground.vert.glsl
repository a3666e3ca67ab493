// The ground's mesh: reads the chart and the relief at each corner.

uniform sampler2D uChart;

// Where the relief is read, how freely the wash lies, and how closely the lanes do.
out vec4 vChart;
out float vHeight;
out vec2 vMottle;
// For the witness: whether the texture holds this token.
out float vIsLoaded;

// A quadratic B-spline. Twin of `readTable` in maths/table.ts.
vec4 readChart(vec2 place) {
  vec2 at = clamp(place * uTable.z + uTable.w, vec2(0.5), uTable.xy - 1.501);
  vec2 middle = floor(at + 0.5);
  vec2 offset = at - middle;
  mat3x2 weights = mat3x2((0.5 - offset) * (0.5 - offset) / 2.0, 0.75 - offset * offset, (0.5 + offset) * (0.5 + offset) / 2.0);
  vec4 total = vec4(0);
  for (int row = 0; row < 3; row++) {
    ivec2 first = ivec2(middle) + ivec2(-1, row - 1);
    total += weights[row].y * (
      texelFetch(uChart, first, 0) * weights[0].x +
      texelFetch(uChart, first + ivec2(1, 0), 0) * weights[1].x +
      texelFetch(uChart, first + ivec2(2, 0), 0) * weights[2].x);
  }
  return total;
}

void main() {
  // One strip, row by row from the bottom. A row's first and last corner come twice, so nothing is drawn between rows.
  // Twin of the count in gl/ground.ts.
  int corners = (int(uWindow.z) / int(uCell) + 4) * 2;
  int corner = clamp(gl_VertexID % corners - 1, 0, corners - 3);
  vec2 bottomLeft = floor((uWindow.xy + vec2(0, uWindow.w) + 0.5) / uCell);
  vec2 pixel = (bottomLeft + vec2(corner / 2, corner % 2 - gl_VertexID / corners)) * uCell;
  vChart = readChart(pixel / uScale);
  vHeight = relief(vChart.xy);
  vMottle = mottleAt(pixel / uScale);
  vIsLoaded = float(texelFetch(uChart, ivec2(0, uTable.y), 0).y == uLoad);
  gl_Position = toClip(pixel);
}
