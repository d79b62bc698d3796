/** The bundler and the test runner import a shell file as its text. */
declare module "*.sh" {
  const text: string;
  export default text;
}
