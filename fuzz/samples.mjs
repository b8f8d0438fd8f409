// Files of each format for the targets to damage, and the marks that they damage them with.
export const SAMPLES = {
  toml: [
    'port = 80 # why\nname = "a\\tb\\u00e9"\ntag = [\n  "a", \'b\',\n]\n[serve]\nroot = """\nx\\\n  y"""\nrows = [[1, 2], [0x1f]]\n',
    '[[build]]\njobs = 1_0\nwhen = 2031-05-27 07:32:00Z\n[build.docs]\npair = { a = 1, b.c = [1.5e3, inf] }\n[[build]]\n"a b".c = true\n',
  ],
  ini: [
    '; top\nport: 80 ; why\ndry\ntag =\n  a, b\n  # note\n  "c d"\nname = run \\\n  --fast\n[serve "tls"]\ncert[] = x\n',
    'rows = [[1, 2], [3]]\npair = a 1\nconfig = b.conf\n[define]\nA = \'B"(\\x01)"\'\n[[build]]\njobs = ${N:-2}\n',
  ],
  json: [
    '// c\n{port: 0x50, "tag": [\'a\', "b\\n",], /* d */ serve: {root: null}, build: [{jobs: +1}, {}], x: [.5, -Infinity]}',
  ],
  npmrc: ['//r.example.org/:k=true\nh[]=*a* # why\nh[]="b"\n[s.t]\nnote=a\\;b\n'],
  yaml: [
    'x-base: &base\n  jobs: 2 # why\n  tag: [a, "b\\n", \'c\']\nserve:\n  <<: *base\n  root: |\n    x\n    y\nbuild:\n  - jobs: 0x1f\n    docs: {a: 1, b}\n  - *base\n',
    '%YAML 1.2\n---\n"a b": >-\n  c\n\n  d\n? e\n: !!str 1.10\nrows:\n- - 1\n  - ~\n- no\nlong: one\n  two\n...\n',
  ],
  env: [
    '# top\nexport PORT=80 # why\nNAME="a\\nb\n c"\nURL=h://x#y\nserve.root = \'a b\'\nTAG=["a", b]\nEMPTY=\nRAW=`x"y`\nK: v\nDRY\n',
  ],
  properties: [
    '! top\nserve.root = C\\:\\\\x\\u00e9\ntag a,\\\n   b\na\\ b:c # d\nname="x y"\nrows=[1, [2]]\nalone\nempty=\n',
  ],
  gitconfig: [
    '[core]\n\tbare = false ; why\n\tdry\n[remote "up \\"a\\""]\n\tfetch = a\n\tfetch = "b # c"\\\n d\\t\n[a.b] k=[1, 2]\n',
  ],
  python: [
    '[tox]\nlist = a, b\n[env:py{38,39}]\nset = A=1\n    B=2\n\n    # c\n    [x] y\ndeps =\n  p ; v < "3"\n  \'q\nrun: a \\\n  b # why\n[DEFAULT]\nk="v"\n',
  ],
  flags: [
    "# top\n--port 80 -v\n--name=two words\n--tag=\"a b\" 'c' \\\n  --dry\n--root C:\\x\\y\n--k = v ; why\n--it=it's\nserve\n-- -x\n",
  ],
  lines: ['# top\n--max=150\n--type-add\nweb:*.{a,b}\n  -g\n!a b\n--tag=[a, b]\n--dry=false\n--\n-x\n'],
};

export const MARKS = [
  ...'[]{}"\'`=:,.#;\\\n\t\r $-_0e\u00a0\u201c\ufeff',
  '"""',
  "'''",
  '[[',
  ']]',
  '\\u',
  '/*',
  '//',
  'B"(',
  '${',
  '\n  ',
  '😀',
  '__proto__',
  'null',
  '%%',
];
