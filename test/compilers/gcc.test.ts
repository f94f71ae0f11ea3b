/** C's input and output, byte for byte against gcc and its C library. */
import { ref } from "nag-compat";
import { sprintf, sscanf } from "nag-compat/port";
import { expect, test } from "vitest";
import { bitsOf, compiled, expectLines, hardValues } from "./support.js";

const run = compiled(
  "gcc",
  String.raw`#include <stdio.h>
#include <string.h>
int main(void) {
  char fmt[200] = "", text[200] = "", s[200] = "?";
  union { long i; double x; } u;
  int job = getchar();
  scanf("%[^|]|", fmt);
  if (job == 's') {
    long i = -7;
    double x = -7;
    fread(text, 1, 199, stdin);
    int count = sscanf(text, fmt, &i, &x, s);
    printf("%d %ld %.17g %s", count, i, x, s);
    return 0;
  }
  while (scanf("%ld", &u.i) == 1) {
    if (job == 'r') printf(fmt, u.x);
    if (job == 'i') printf(fmt, u.i);
    if (job == 't') printf(fmt, (int)u.i, (int)u.i - 3, "word", 65);
    putchar('\n');
  }
}`,
);

test.each(
  `%f %.0f %#.0f %9.4f %-12.2f %+012.3f %.30f %F %e %.0e %#.0e %12.4e %+16.4E %-14.1e %015.3e %.20e %.400e
   %g %.0g %.1g %.3g  %12.5g %+G %.17g %010g %lf`
    .split(/\s+/)
    .concat("% .2f", "% e"),
)("a real under %s", (fmt) => {
  const values = hardValues();
  const theirs = run(`r${fmt}|${values.map(bitsOf).join(" ")}`);
  expectLines(theirs, values, (x) => `${sprintf(fmt, x)}\n`);
});

test.each(
  "%d %5ld %-5d%% %05d %+i %.3d %08.3d %.0d %u %lu %x %#X %#08x %o %#o %#.0o"
    .split(" ")
    .concat("% d"),
)("an integer under %s", (fmt) => {
  const values = [0, 1, -1, 8, 255, -4096, 123456, 2147483647, -2147483648];
  expectLines(run(`i${fmt}|${values.join(" ")}`), values, (i) => `${sprintf(fmt, i)}\n`);
});

// glibc drops the zeros that # should keep when rounding carries into a new exponent.
test.each(["%#g", "%#.3g"])("a real that does not carry under %s", (fmt) => {
  const values = hardValues().filter((x) => !/^-?999/.test(String(x)));
  const theirs = run(`r${fmt}|${values.map(bitsOf).join(" ")}`);
  expectLines(theirs, values, (x) => `${sprintf(fmt, x)}\n`);
});

test("strings, characters, and widths from the arguments", () => {
  const [fmt, widths] = ["[%*.*s] %3c", [-8, 0, 3, 5, 9]] as const;
  const theirs = run(`t${fmt}|${widths.join(" ")}`);
  expectLines(theirs, [...widths], (w) => `${sprintf(fmt, w, w - 3, "word", 65)}\n`);
});

const TEXTS = [
  "",
  "  \n",
  "12 3.5 abc",
  "-12\n\t-.625e-3x y",
  "12",
  "12 x",
  "x",
  "1234567.25e2]-a,b",
  "010, 1e5;rest",
  "0x1F inf ab",
  "7% 2.5D3",
];

test.each([
  "%ld%lf%s",
  "%ld, %lg;%s",
  "%3ld%4lf%2s",
  "%li %le %c",
  "%lx%lf %[a-c]",
  "%lo%lf%[]a-]",
  "%ld%% %lf%[^,\n]",
  " %ld%*[^\n]%lf%3c",
])("sscanf under %j", (fmt) => {
  for (const text of TEXTS) {
    const [i, x, s] = [ref(-7), ref(-7), ref("?")];
    const count = sscanf(text, fmt, i, x, s);
    expect(sprintf("%d %ld %.17g %s", count, i.value, x.value, s.value), text).toBe(
      run(`s${fmt}|${text}`),
    );
  }
});
