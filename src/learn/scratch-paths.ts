// Takes the paths of the scratch folder, which differ at each learning, out of what a program has printed.

/** Help may break a long path at any place, also inside a box. */
const LINE_BREAK = String.raw`(?:[ \t│]*\r?\n[ \t│]*)?`;

function patternFor(path: string): RegExp {
  const characters = Array.from(path, (it) => it.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
  return new RegExp(characters.join(LINE_BREAK), 'g');
}

/** `names` has the text to show for each path. */
export function withNamesForPaths(text: string, names: Readonly<Record<string, string>>): string {
  return Object.entries(names).reduce((rest, [path, name]) => rest.replace(patternFor(path), () => name), text);
}
