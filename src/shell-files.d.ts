/** The bundler and the test runner import a shell file as its text. */
declare module "*.sh" {
  const text: string;
  export default text;
}

// The completion hooks.
declare module "*.bash" {
  export { default } from "*.sh";
}
declare module "*.zsh" {
  export { default } from "*.sh";
}
declare module "*.fish" {
  export { default } from "*.sh";
}
declare module "*.ps1" {
  export { default } from "*.sh";
}
declare module "*.nu" {
  export { default } from "*.sh";
}
declare module "*.elv" {
  export { default } from "*.sh";
}
declare module "*.xsh" {
  export { default } from "*.sh";
}
declare module "*.tcsh" {
  export { default } from "*.sh";
}
