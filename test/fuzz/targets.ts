/** The parsers under test: valid inputs to start from, and what each may throw. */
import { ComplexArray, e04xyc, Nag_E04_Opt, NagError, NE_NOERROR, ref } from "nag-compat";
import {
  compareOutput,
  format,
  InputError,
  read,
  readMatrixMarket,
  scanf,
  setInput,
  sprintf,
  sscanf,
} from "nag-compat/port";
import assert from "node:assert/strict";
import { parseSettings } from "../../cli/settings.js";

export interface Target {
  seeds: string[];
  run(input: Buffer): unknown;
  /** Whether an exception is a clear refusal, as opposed to a stray one from inside. */
  refuses(error: Error): boolean;
}

const isInputError = (error: Error) => error instanceof InputError;
const from = (name: string) => (error: Error) => error.message.startsWith(name);
const NUMBERS = [3, -0, 1.5, 9.9996, -1e-310, 1e308, NaN, -Infinity];

export const targets: Record<string, Target> = {
  FORMAT: {
    seeds: [
      "(1X,I4.2,1P,2(E12.4E3,:,', '),/,T20,3Habc,F0.3)",
      "(SP,RU,G0,TL2,*(G12.4,EN11.2,ES9.1,D9.2),$)",
      "(I0,(F8.2))",
    ],
    run: (input) => format(String(input), NUMBERS),
    refuses: from("FORMAT"),
  },
  "list-directed input": {
    seeds: [
      "Title\n2 1.0D-6 'a''b' T : note\n(1, -2) 2*3.5,,\n4 / x\n",
      "\n-1,.5+3,word,.f.\n2*(1,\n2)\n1 2 3\n",
    ],
    run(input) {
      setInput(5, input);
      read(5);
      read(5, "integer", "real", "character", "logical");
      read(5, new ComplexArray(1), new Float64Array(4), ref(""));
    },
    refuses: isInputError,
  },
  sprintf: {
    seeds: ["%-5ld %+012.3e %#g %% %.*f", "%*d|%10.4f|%G|%e\n", "%#x %c %s"],
    run: (input) => sprintf(String(input), ...NUMBERS),
    refuses: from("printf"),
  },
  "scanf formats": {
    seeds: [" %*[^\n]%ld%5lf,%[a-z]", "%*s %i %le %% %3c"],
    run: (input) => sscanf("Title\n12 3.5e1,word", String(input), ref(0), ref(0), ref("")),
    refuses: from("scanf"),
  },
  "scanf data": {
    seeds: ["Title\n12 0x1f : sizes\n3.5e1 -inf word\n"],
    run(input) {
      setInput(5, input);
      scanf(" %*[^\n]%ld%i%*[^\n]", ref(0), ref(0));
      for (let i = 0; i < 3; i++) scanf("%lf%9lf %[a-z]", ref(0), ref(0), ref(""));
    },
    refuses: isInputError,
  },
  "Matrix Market": {
    seeds: [
      "coordinate real general\n% note\n3 4 3\n1 1 1.5\n3 2 -2e1\n2 4 7\n",
      "coordinate complex hermitian\n2 2 2\n1 1 1 0\n2 1 3 4\n",
      "coordinate pattern symmetric\n9 9 2\n4 1\n9 9\n",
      "array integer skew-symmetric\n3 3\n1\n2\n3\n",
    ].map((text) => `%%MatrixMarket matrix ${text}`),
    run(input) {
      const { m, n, irow, icol } = readMatrixMarket(input, { triangle: input.length % 2 === 0 });
      irow.forEach((row, k) => {
        assert(row >= 1 && row <= m && icol[k] >= 1 && icol[k] <= n, "entries are in range");
        assert(k === 0 || (row - irow[k - 1] || icol[k] - icol[k - 1]) > 0, "entries are sorted");
      });
    },
    refuses: isInputError,
  },
  "options files": {
    seeds: [
      "Notes\nbegin e04ncc\n max_iter = 30 /* a comment */\n ftol 1.0e-8\n list = Nag_FALSE\nend\n",
      "begin nag_opt_lin_lsq\n prob = Nag_QP2\n outfile = stdout\n/* two\nlines */ crash_tol = 0.1\nbegin e04mfc\n",
    ],
    run(input) {
      setInput(5, input);
      const fail = new NagError();
      e04xyc("e04ncc", "stdin", new Nag_E04_Opt(), false, null, fail);
      if (fail.code !== NE_NOERROR) throw new InputError("options", 0, fail.message);
    },
    refuses: isInputError,
  },
  "golden results": {
    seeds: [" Results\n\n x =  1.5000E+00 ~-2.2D-16\n ( 1.0,-3.0) 0.1-100 7\n"],
    run(input) {
      compareOutput(input, this.seeds[0], {
        noise: 1e-9,
        lastPlace: 1,
        spacing: { from: 2, to: 3 },
      });
      if (!input.includes("~"))
        assert.equal(compareOutput(input, input, { spacing: "exact" }), null);
    },
    refuses: isInputError,
  },
  "golden settings": {
    seeds: [
      '{ "title": "A", "noise": 1e-13, "spacing": { "from": 2, "to": 9 } }',
      '{"spacing":"exact"}',
    ],
    run: (input) =>
      compareOutput("1", "2", parseSettings(String(input), "example.json").comparison),
    refuses: isInputError,
  },
};
