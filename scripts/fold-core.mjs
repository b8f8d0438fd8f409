// esbuild leaves index.js as a stub in front of the shared chunk, and Node's second trip to the disk is
// about a twentieth of what argvc adds to a program's start-up. This swaps the two: index.js gets the
// code, and the chunk becomes a stub through which the other entry points reach the same copy of it.
// The internals travel on a symbol, so that index.js exports its public names alone.
import assert from 'node:assert/strict';

const INTERNALS = 'Symbol.for("argvc.internals")';

/** `a as b,c` as `[['a', 'b'], ['c', 'c']]`. */
const pairsOf = (list) =>
  list
    .split(',')
    .map((each) => each.split(' as '))
    .map(([from, to = from]) => [from, to]);
const listOf = (pairs) => pairs.map((pair) => pair.join(' as ')).join();

/** Changes a map of built files, from name to text, in place. */
export function foldCore(files) {
  const stub = /^import\{([^}]*)\}from"\.\/(chunk-\w+\.js)";export\{([^}]*)\};\n\/\/#.*\n$/.exec(
    files.get('index.js'),
  );
  assert(stub, 'index.js is no longer a stub in front of one chunk');
  const [, imported, chunk, exported] = stub;
  const [, code, shared] = /^(.*)export\{([^}]*)\};\n\/\/#[^\n]*\n$/s.exec(files.get(chunk));

  const localOf = new Map(pairsOf(shared).map(([local, alias]) => [alias, local]));
  const aliasOf = new Map(pairsOf(imported).map(([alias, name]) => [name, alias]));
  const publics = pairsOf(exported).map(([name, publicName]) => [localOf.get(aliasOf.get(name)), publicName]);
  const [carrier, carrierName] = publics[0];
  const attach = `Object.defineProperty(${carrier},${INTERNALS},{value:[${[...localOf.values()]}]});`;
  files.set('index.js', `${code}${attach}export{${listOf(publics)}};\n//# sourceMappingURL=index.js.map\n`);
  files.set('index.js.map', files.get(`${chunk}.map`));

  const relayed = [...localOf.keys()].map((alias, index) => [`_${index}`, alias]);
  const detach = `const[${relayed.map(([local]) => local)}]=${carrierName}[${INTERNALS}];`;
  files.set(chunk, `import{${carrierName}}from"./index.js";${detach}export{${listOf(relayed)}};\n`);
  files.delete(`${chunk}.map`);
}
