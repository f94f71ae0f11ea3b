/** Where the package's own files are, whether the command runs from source or from dist/. */
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const extension = extname(fileURLToPath(import.meta.url));

/** The path of a file that is shipped as it is, such as `golden/NAME`. */
export function packageFile(...parts: string[]): string {
  const root = new URL(extension === ".ts" ? ".." : "../..", import.meta.url);
  return join(fileURLToPath(root), ...parts);
}

/** The path of an example's module, in the form that is running: TypeScript or JavaScript. */
export function exampleModule(name: string): string {
  return join(fileURLToPath(new URL("..", import.meta.url)), "examples", name + extension);
}
