/**
 * Node's own modules, for code on the TAB path. An `import` of one builds its ES namespace, which for `node:fs` loads
 * streams and promises as well; this loads only what is used, when it is used.
 */
export const builtin: NodeJS.Process['getBuiltinModule'] = process.getBuiltinModule.bind(process);
