import assert from 'node:assert/strict';
import { test } from 'node:test';
import { InputError } from '#system/logging/errors.js';
import { CompiledScript } from '#visualizers/vortex/language/compile.js';

/** Runs `Main`, and gives what the script has passed to `Out`. */
function run(source, { calls = 1, released = [] } = {}) {
  const out = [];
  const keep = (value) => out.push(value);
  let boxes = 0;
  function create() {
    const box = { size: 0, id: ++boxes, release: () => released.push(box.id) };
    return box;
  }
  const size = { type: 'int', get: (box) => box.size, set: (box, value) => (box.size = value) };
  const script = new CompiledScript('a.vtx', source, {
    classes: { Box: { create, properties: { size }, methods: { 'void Grow()': (box) => box.size++ } } },
    constants: { TEN: 10 },
    variables: { LEVEL: { type: 'float', get: () => 0.25 } },
    functions: { 'void Out(double)': keep, 'void Out(bool)': keep, 'void Out(string)': keep },
  });
  script.setUp();
  for (let call = 0; call < calls; call++) script.call('Main');
  return out;
}

const inMain = (body) => (body.includes('Main(') ? body : `void Main() { ${body} }`);
const failure = (pattern) => (error) => error instanceof InputError && pattern.test(error.message);

const EXPRESSIONS = [
  ['7 / 2', 3],
  ['-7 / 2', -3],
  ['-7 % 3', -1],
  ['7 / 2.0', 3.5],
  ['5.5 % 2', 1.5],
  ['1 + 2 * 3 - 4 / 2', 5],
  ['2147483647 + 1', -2147483648],
  ['123456789 * 987654321', -67153019],
  ['uint(0) - 1', 4294967295],
  ['uint(-1) / 2', 2147483647],
  ['0xff & 0x0f | 0x30', 0x3f],
  ['6 & 3 == 2', true],
  ['~5 ^ 1', -5],
  ['-8 >> 28', 15],
  ['-8 >>> 1', -4],
  ['1 << 31', -2147483648],
  ['int(2.9) + int(-2.9) * 10', -18],
  ['int8(200) + int(uint8(300))', -12],
  ['0.1f', Math.fround(0.1)],
  ['0.1 + 0.2', 0.1 + 0.2],
  ['16777216.0f + 1', 16777216],
  ['float(16777217)', 16777216],
  ['1.f + .5 + 1e2 + 010', 111.5],
  ['1 / 0.0', Infinity],
  ['LEVEL * TEN', 2.5],
  ['true ? 1 : 2.5', 1],
  ['int(3 > 2)', 1],
  ['not (true and false) xor false or false', true],
  ['"a" "b" + 1 + 0.5f + true', 'ab10.5true'],
  [String.raw`"\x41\t\\Textures\glow.png"`, 'A\t\\Textures\\glow.png'],
  ['"abc" < "abd" && "abc".length() == 3', true],
];

for (const [expression, expected] of EXPRESSIONS)
  test(`evaluates ${expression}`, () => assert.deepEqual(run(inMain(`Out(${expression});`)), [expected]));

const PROGRAMS = {
  'assignment converts': ['int i = 2.7; i += 0.9; i *= 1.6; float f = i / 2; Out(i); Out(f);', 3, 1],
  'variables start at zero in each turn': [
    'for (int i = 0; i < 2; i++) { int n; bool b; Out(++n); Out(b); }',
    1,
    false,
    1,
    false,
  ],
  'a constant gives way to a float': ['float f = 0.1; Out(f == 0.1);', true],
  'a signed variable makes a comparison signed': ['int[] a(2); int i = -1; Out(i < a.length());', true],
  'steps give the old or the new value': [
    'int i = 5; Out(i++); Out(--i); Out(i-- * 0.5f); uint8 b = 255; Out(++b);',
    5,
    5,
    2.5,
    0,
  ],
  'an index is computed once': [
    'int[] a = {1, 2}; int i; a[i++] += 10; a[i++]++; Out(a[0]); Out(a[1]); Out(i);',
    11,
    3,
    2,
  ],
  'assignments chain': ['float[] a(2); int i; a[0] = a[1] = i = 1.5; Out(a[0]);', 1],
  'conditions stop early': ['int n; bool b = false && ++n > 0; b = true || ++n > 0; Out(n);', 0],
  'blocks have their own names': [
    'int x = 1; void Main() { Out(x); for (int x = 5; x < 6; x++) Out(x); float x = 0.5; Out(x); }',
    1,
    5,
    0.5,
  ],
  'loops break and continue': [
    'for (int i = 0, j = 9; ; i++, j--) { if (i == 1) continue; if (i > 2) break; Out(j); }',
    9,
    7,
  ],
  'do runs once': ['int i = 3; do Out(i); while (i < 0); while (i > 1) i--; Out(i);', 3, 1],
  'cases fall through': [
    'for (int i = 0; i < 4; i++) switch (i) { case 0: Out("a"); case TEN - 9: Out("b"); break; case 2: continue; default: Out("c"); }',
    'a',
    'b',
    'b',
    'c',
  ],
  'enums and typedefs': [
    'typedef float real; enum Side { A, B = 5, C, } void Main() { Side s = C; real r = A + 0.5; Out(s + r); }',
    6.5,
  ],
  'a constant sizes an array above it': [
    'int[] a(N * 2); const int N = 3; void Main() { Out(a.length()); }',
    6,
  ],
  'arrays resize': [
    'float[] a(1); a[0] = 4; a.resize(3); Out(a[0.9] + a[2]); a.resize(0); Out(a.length);',
    4,
    0,
  ],
  'arrays insert and remove': [
    'array<int> a = {2}; a.insertLast(3); a.insertAt(0, 1); a.removeAt(1); Out(a[0]); Out(a[1]); a.removeLast(); Out(a.length());',
    1,
    3,
    1,
  ],
  'rows are apart': [
    'array<array<int>> a(2, int[](3, 7)); a[0][2] = 1; Out(a[1][2]); int[][] b(2); b[1].resize(4); Out(b[0].length());',
    7,
    0,
  ],
  'assignment copies an array deeply': [
    'int[][] a = {{1}, {2}}, b = a, c; c = a; a[1][0] = 9; Out(b[1][0]); Out(c[1][0]);',
    2,
    2,
  ],
  'arrays hold objects': [
    'Box[] boxes(2); boxes[1].Grow(); boxes[1].size *= 5; Out(boxes[0].size); Out(boxes[1].size);',
    0,
    5,
  ],
  'handles share': [
    'Box a, b; Box@ h; Out(h is null); @h = a; h.Grow(); Box@[] all = {@b, h}; Out(a.size); Out(all[1] is a); Out(@all[0] == @a); @h = null; Out(h !is null);',
    true,
    1,
    true,
    false,
    false,
  ],
  'a handle to an array': [
    'int[] a(1), b = {4, 5}; int[]@ h = a; h[0] = 3; Out(a[0]); h = b; Out(a[1]);',
    3,
    5,
  ],
  'functions recurse, and come in any order': [
    'void Main() { Out(f(10)); } int f(int n) { if (n < 2) return n; else return f(n - 1) + f(n - 2); }',
    55,
  ],
  'the nearest overload is called': [
    'void f(int) { Out("int"); } void f(float) { Out("float"); } void f(int, int) { Out("two"); } void Main() { f(1); f(1.5); f(uint(1)); f(1, 2.5); }',
    'int',
    'float',
    'int',
    'two',
  ],
  'defaults see the globals': [
    'int g = 2; int f(int a, int b = g * 2) { return a + b; } void Main() { int g = 9; Out(f(1)); Out(f(1, 1)); }',
    5,
    2,
  ],
  'references write back': [
    'int g; void f(int &inout a, float &out b, int &in c) { a++; g++; b = 2.5; c = 7; } void Main() { int[] r(1); int c; f(g, r[0], c); Out(g); Out(r[0]); Out(c); }',
    2,
    2,
    0,
  ],
  'an array is copied unless passed by reference': [
    'void f(int[] a, int[] &b) { a[0] = b[0] = 1; } void Main() { int[] a(1), b(1); f(a, b); Out(a[0]); Out(b[0]); }',
    0,
    1,
  ],
  'a script may take the name of a built-in': [
    'int TEN = 3; void Out(bool b) { Out(TEN); } void Main() { Out(true); }',
    3,
  ],
  "JavaScript's names mean nothing": [
    'int run = 1, __proto__ = 2, constructor = 3, depth = 4; int eval(int this) { return this; } void Main() { Out(eval(run + __proto__ + constructor + depth)); }',
    10,
  ],
  'a string stays text': ['Out("\\"); process.exit(1); //`${1}`");', '"); process.exit(1); //`${1}`'],
  'comments, odd spaces and the DOS end mark': [
    '\ufeffvoid Main() {\u00a0Out(/* é */ 1); // }\n}\x1a junk',
    1,
  ],
};

for (const [name, [source, ...expected]] of Object.entries(PROGRAMS))
  test(name, () => assert.deepEqual(run(inMain(source)), expected));

// Each is put on line 2.
const ERRORS = [
  ['int a = 1\n int b;', /expected ';', but found 'int'/],
  ['Out(1 +);', /expected a value/],
  ['Out("open);', /string is never closed/],
  ['/* open', /comment is never closed/],
  ['int #a;', /"#" does not belong/],
  ['Out(level);', /'level' is not declared: did you mean 'LEVEL'/],
  ['process.exit(1);', /'process' is not declared/],
  ['toString();', /no function 'toString'/],
  ['Box b; b.constructor();', /Box has no method 'constructor'/],
  ['Box b; Out(b.__proto__);', /Box has no property '__proto__'/],
  ['vector v;', /no type 'vector'/],
  ['int a, a;', /'a' is already declared/],
  ['if (1) Out(1);', /expected bool, but this is int/],
  ['int a = "one";', /expected int, but this is string/],
  ['Out(true + 1);', /'\+' takes numbers/],
  ['Out(1.5 & 1);', /'&' takes integers/],
  ['Out(1, 2);', /Out takes .* not \(int, int\)/],
  ['Out(4294967296);', /does not fit/],
  ['const int a = 1; a++;', /constant/],
  ['const int[] a = {1}; a[0] = 2;', /constant/],
  ['const int[] a = {1}; a.resize(2);', /constant/],
  ['LEVEL = 1;', /constant/],
  ['int a; a + 1 = 2;', /only a variable/],
  ['int a; a[0] = 1;', /int is not an array/],
  ['Box a, b; a = b;', /Box cannot be copied/],
  ['int@ h;', /no handles to int/],
  ['break;', /outside a loop/],
  ['int a; switch (1) { case a: }', /constant integer/],
  ['switch (1) { case 1: case 1: }', /already has this case/],
  ['return 1;', /expected void/],
  ['} int f(bool b) { if (b) return 1; } void g() {', /can end without returning int/],
  ['} void Main() {', /'Main' is already declared/],
  ['f(1, 1); } void f(int, float) {} void f(float, int) {', /could mean/],
  [
    `} ${Array.from({ length: 70 }, (_, depth) => `void f(int${'[]'.repeat(depth)}) {}`).join(' ')} void g() {`,
    /more than 64 functions/,
  ],
  ['} class A {', /'class' is not supported/],
  ['f(); } int f(int a = f()) { return a;', /too large/],
  [`Out(${'('.repeat(5000)}1${')'.repeat(5000)});`, /nested more than 200 deep/],
  [`Out(${'1 + '.repeat(5000)}1);`, /nested more than 200 deep/],
  [`${'{'.repeat(5000)}${'}'.repeat(5000)}`, /nested more than 200 deep/],
  ['int[] a(3); a[3] = 1;', /index 3 is outside an array of length 3/],
  ['int[] a(3); Out(a[f()]); }\nint f() { return -1;', /index -1 is outside/],
  ['int[] a; a.removeLast();', /outside an array of length 0/],
  ['int zero; Out(1 % zero);', /divided by zero/],
  ['Box@ h; h.Grow();', /handle is null/],
  ['} int a = b[0]; int[] b(1); void f() {', /used here before its declaration/],
  ['while (true) {}', /runs for too long/],
  ['for (;;) for (int i = 0; i < 9; i++) continue;', /runs for too long/],
  ['int[] a(99999), b; do b = a; while (true);', /memory|too long/],
  ['f(40); } void f(int n) { if (n == 0) return; f(n - 1); f(n - 1);', /runs for too long/],
  ['Main();', /calls go more than 256 deep/],
  ['float[] a(2000000000);', /array of 2000000000 elements is too large/],
  ['int[] a; a.resize(-1);', /too large/],
  ['int[][] a(9999, int[](9999));', /more than 16 MB/],
  ['Box[] a(3000000);', /more than 16 MB/],
  ['string s = "x"; while (true) s += s;', /string has more than 4096/],
];

for (const [source, pattern] of ERRORS) {
  test(`refuses ${source.slice(0, 50)}`, () => {
    const located = new RegExp(`^a\\.vtx:2: .*(?:${pattern.source})`);
    assert.throws(() => run(`void Main() {\n${source}\n}`), failure(located));
  });
}

test('refuses a huge file', () => {
  assert.throws(
    () => run(' '.repeat(300_000)),
    failure(/^a\.vtx:1: the file has more than 262144 characters/),
  );
});

test('globals last from call to call, and each call has new fuel', () => {
  const source = 'int n; void Main() { for (int i = 0; i < 500000; i++) n++; Out(n); }';
  assert.equal(run(source, { calls: 10 }).at(-1), 5_000_000);
});

test('memory counts what is kept, not what has been dropped', () => {
  assert.equal(run('void Main() { float[] a(1000000); Out(1); }', { calls: 10 }).length, 10);
  const hoarding = 'float[][] all;\nvoid Main() { all.insertLast(float[](500000)); }';
  assert.throws(() => run(hoarding, { calls: 10 }), failure(/^a\.vtx:2: it takes more than 16 MB/));
});

test('an object is released once nothing reaches it', () => {
  const released = [];
  run('Box@[] kept(1); void Main() { Box a, b; @kept[0] = b; }', { calls: 2, released });
  assert.deepEqual(released, [1, 2, 3]);
});
