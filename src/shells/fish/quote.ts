export function fishString(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
