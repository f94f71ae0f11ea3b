/** Fortran's input and output, byte for byte against gfortran. */
import { ref } from "nag-compat";
import { dble, format, read, setInput } from "nag-compat/port";
import { expect, test } from "vitest";
import { bitsOf, compiled, expectLines, hardValues } from "./support.js";

const run = compiled(
  "gfortran",
  `program peer
  character(200) :: job, fmt
  character(12) :: s
  integer(8) :: bits(2)
  integer :: i, k
  real(8) :: x(2), v(4)
  complex(8) :: z
  logical :: l
  read (*, '(A)') job, fmt
  do
    select case (job)
    case ('real', 'list', 'complex')
      read (*, *, end=9) bits
      x = transfer(bits, x)
      if (job == 'real') write (*, fmt) x(1)
      if (job == 'list') write (*, *) x(1)
      if (job == 'complex') write (*, *) cmplx(x(1), x(2), 8)
    case ('integer')
      read (*, *, end=9) i
      write (*, fmt) i
    case ('control')
      read (*, *) i
      write (*, fmt) (k, k = 1, i)
      stop
    case ('mixed')
      write (*, fmt) 'word', .true., 42, (1.5d0, -2.25d0)
      write (*, *) 'a', 'b', 1, 'c', .false., 2d0, 'd', (1d0, 2d0), -2147483647
      write (*, *)
      stop
    case ('read')
      v = -7; i = -7; s = '?'; z = (-7, -7); l = .false.
      read (*, *) v, i, s, z, l
      write (*, '(4ES25.16E3,I12,1X,A,2F8.2,L2)') v, i, trim(s), z, l
      read (*, *) i
      write (*, *) i
      stop
    end select
  end do
9 end`,
);

const values = hardValues();
const pairs = values.map((x, i) => [x, values[(7 * i) % values.length]]);
const input = pairs.map((pair) => `${pair.map(bitsOf).join(" ")}\n`).join("");

test.each(
  `F8.4 F11.4 F5.0 F4.3 F3.2 F2.1 F1.0 F2.0 F0.3 F0.0 F9.2 F30.20 F330.5 SP,F9.2 SP,F3.0 SP,F8.1 SP,F0.2 2P,F12.3 -3P,F12.3 DC,F10.3
   E12.4 E10.4 E9.4 E25.17 E14.5E3 E12.4E1 E8.1 1P,E13.4 1PE9.0 3P,E14.5 -2P,E14.5 5P,E14.4 SP,E12.4 D16.8 1P,D12.3
   ES11.2 ES9.0 ES25.16E3 ES8.2 ES60.50 2P,ES12.3 EN13.3 EN10.0 EN15.4E3  ES12.3E0
   G12.4 G15.7 1P,G13.5 G14.4E3 G9.1 G8.3 G25.17 G0 G0.4 SP,G12.3
    RZ,F10.2 RC,F10.2 RN,F10.2 RP,F10.1 RU,ES12.3 RD,E12.3 RZ,EN13.2 RC,ES10.1`.split(/\s+/),
)("a real under %s", (edit) => {
  expectLines(run(`real\n(${edit})\n${input}`), values, (x) => format(`(${edit})`, x));
});

// gfortran looks at too few digits of a tiny number to see that it should round away from zero.
test.each(["RU,F10.2", "RD,F10.2"])("a real that is not tiny under %s", (edit) => {
  const large = values.filter((x) => Math.abs(x) > 1e-15);
  const theirs = run(`real\n(${edit})\n${large.map((x) => `${bitsOf(x)} 0\n`).join("")}`);
  expectLines(theirs, large, (x) => format(`(${edit})`, x));
});

test("list-directed reals and complex numbers", () => {
  expectLines(run(`list\n\n${input}`), values, (x) => format("*", dble(x)));
  expectLines(run(`complex\n\n${input}`), pairs, ([re, im]) => format("*", { re, im }));
});

test.each("I1 I5 I0 I6.3 I4.0 I0.0 I0.4 I11 SP,I5 SP,I3.0 B12 B0 O12.5 Z8 Z0 G6.2 G0".split(" "))(
  "an integer under %s",
  (edit) => {
    const integers = [0, 1, -1, 9, 10, -10, 255, 9999, -9999, 99999, 2147483647, -2147483648];
    const theirs = run(`integer\n(${edit})\n${integers.join("\n")}\n`);
    expectLines(theirs, integers, (i) => format(`(${edit})`, Int32Array.of(i)));
  },
);

test.each([
  "(3I3)",
  "(1X,'n =',I2,:,', then',I2)",
  "('head'/(2I4))",
  "(I2,2(1X,I2,'|'),' end')",
  "(I2,2(I3,2(I4)),I5)",
  "(I2,3/,I2,//)",
  "(T10,I2,T1,I2,TR3,I2,TL6,'x')",
  "(I2,TL9,'ab',5X)",
  "(5X,I1,5X,/,5X)",
  '(4Ha\'b ,I2,\'it\'\'s\',"a ""b""")',
  "(*(I2,:,','))",
  "( 1 x , i 1 0 )",
  "(SP,I3,SS,I3,SP,I3,S,I3)",
  "(I3,SP,(I3))",
  "(9I2,$)",
])("format control in %s", (fmt) => {
  for (const count of [0, 1, 2, 3, 7]) {
    const items = Array.from({ length: count }, (_, i) => i + 1);
    expect(format(fmt, items), `${count} items`).toBe(run(`control\n${fmt}\n${count}\n`));
  }
});

test.each([
  "(A,L1,I3,2F6.2)",
  "(A2,L4,I3,(F6.2))",
  "(A7,L2,I3,' (',F4.1,',',F5.1,')')",
  "(5G11.3)",
  "(5(G0,1X))",
])("strings, logicals and complex numbers under %s and *", (fmt) => {
  const ours =
    format(fmt, "word", true, Int32Array.of(42), { re: 1.5, im: -2.25 }) +
    format("*", "a", "b", 1, "c", false, dble(2), "d", { re: 1, im: 2 }, -2147483647) +
    format("*");
  expect(ours).toBe(run(`mixed\n${fmt}\n`));
});

test.each([
  "1 2. .3 -4e1 5 abc (1,2) T trailing text",
  "1.0D-6,2.5q2 , 1.5+3,\t+4.E-2,-5,'a b''c',( 1.5 , -2 ),.true.",
  '\n\n1\n2\n\n3\n4 5\n"x/y,z"\n(1,\n2)\nf',
  "3*1.5 4 1*4 1*word 1*(3,4) 9*t",
  ",2.,,4.,,,,t",
  "2* 3. 1* 5 / 'not read'",
  "1.,\n2.\n,3.,\n,5 'two\nlines' (0,0) .F",
  "/",
  "Inf -infinity NaN 4.9406564584124654e-324 +0 8 (1d1,1d-1) Tuesday",
])("list-directed input of %j", (text) => {
  const data = `${text}\n99\n`;
  const [v, i, s] = [new Float64Array(4).fill(-7), Int32Array.of(-7), ref("?")];
  const [z, l] = [ref({ re: -7, im: -7 }), ref(false)];
  setInput(7, data);
  read(7, v, i, s, z, l);
  const ours =
    format("(4ES25.16E3,I12,1X,A,2F8.2,L2)", v, i, s, z, l) + format("*", read(7, "integer"));
  expect(ours).toBe(run(`read\n\n${data}`));
});
