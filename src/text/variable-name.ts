export function isVariableName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}
