// The build gives each file as text, minified in a release. gl/program.ts joins them into shaders at run time.
declare module "*.glsl" {
  const source: string;
  export default source;
}
