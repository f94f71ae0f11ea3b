/** Evaluates the model expressions of the NIST problems, with exact derivatives by dual numbers. */

/** A value and its derivative. */
type Dual = [number, number];
type Node = (b: Dual[], x: number[]) => Dual;

const BINARY: Record<string, (u: Dual, v: Dual) => Dual> = {
  "+": ([u, du], [v, dv]) => [u + v, du + dv],
  "-": ([u, du], [v, dv]) => [u - v, du - dv],
  "*": ([u, du], [v, dv]) => [u * v, du * v + u * dv],
  "/": ([u, du], [v, dv]) => [u / v, (du - (u / v) * dv) / v],
};

const FUNCTIONS: Record<string, (...args: Dual[]) => Dual> = {
  "Math.exp": ([u, du]) => [Math.exp(u), Math.exp(u) * du],
  "Math.sin": ([u, du]) => [Math.sin(u), Math.cos(u) * du],
  "Math.cos": ([u, du]) => [Math.cos(u), -Math.sin(u) * du],
  "Math.atan": ([u, du]) => [Math.atan(u), du / (1 + u * u)],
  "Math.pow": ([u, du], [v, dv]) => [u ** v, u ** v * ((v * du) / u + (dv && dv * Math.log(u)))],
};

/** Parses an expression in `b[j]` and `x[k]` into its value and its derivative by `b[j]`. */
export function parseModel(text: string) {
  const tokens = text.match(/[bx]\[\d+\]|Math\.\w+|[\d.]+|\S/g) ?? [];
  let next = 0;

  const chain = (operators: string[], operand: () => Node) => (): Node => {
    let node = operand();
    while (operators.includes(tokens[next])) {
      const [apply, left, right] = [BINARY[tokens[next++]], node, operand()];
      node = (b, x) => apply(left(b, x), right(b, x));
    }
    return node;
  };
  const bracketed = () => {
    const items = [expression()];
    while (tokens[next++] === ",") items.push(expression());
    return items;
  };
  const factor = (): Node => {
    const token = tokens[next++];
    const index = Number(token.slice(2, -1));
    if (token.startsWith("b[")) return (b) => b[index];
    if (token.startsWith("x[")) return (_, x) => [x[index], 0];
    if (token === "(") return bracketed()[0];
    if (token === "-") {
      const operand = factor();
      return (b, x) => BINARY["-"]([0, 0], operand(b, x));
    }
    if (token in FUNCTIONS && tokens[next++] === "(") {
      const args = bracketed();
      return (b, x) => FUNCTIONS[token](...args.map((arg) => arg(b, x)));
    }
    const constant = token === "Math.PI" ? Math.PI : Number(token);
    if (Number.isNaN(constant)) throw new Error(`cannot read "${token}" in the model ${text}`);
    return () => [constant, 0];
  };
  const expression = chain(["+", "-"], chain(["*", "/"], factor));

  const model = expression();
  return (b: ArrayLike<number>, x: number[], j = -1) =>
    model(
      Array.from(b, (value, k): Dual => [value, k === j ? 1 : 0]),
      x,
    );
}
