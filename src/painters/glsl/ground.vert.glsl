// One row of the ground's mesh: reads the chart and the relief at each corner.

uniform sampler2D uChart;
// The chart's columns and rows, its entries to a picture width, and how many more lie past each edge.
uniform vec4 uTable;
uniform float uCell;

// Where the relief is read, how freely the wash lies, and how closely the lanes do.
out vec4 vChart;
out float vHeight;
out vec2 vMottle;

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
  vec2 pixel = (floor((uWindow.xy + 0.5) / uCell) + vec2(gl_VertexID / 2, gl_InstanceID + gl_VertexID % 2)) * uCell;
  vChart = readChart(pixel / uScale);
  vHeight = relief(vChart.xy);
  vMottle = mottleAt(pixel / uScale);
  gl_Position = toClip(pixel);
}
