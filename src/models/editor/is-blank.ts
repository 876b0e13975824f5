/** White space, a comment in the style of YAML or of JavaScript, or the mark that starts a YAML document. */
const NOTHING = /[\s\p{Cf}]+|(?:#|\/\/).*|\/\*[^]*?\*\/|---(?!\S)/guy;

/** Whether a box that may be left empty holds no value. */
export function isBlank(text: string): boolean {
  return text.replace(NOTHING, "") === "";
}
